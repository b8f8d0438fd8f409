// Command lines, with a config file and a variable under them.
import assert from 'node:assert/strict';
import { toArgv } from 'argvc/compile';
import { APPS, hostOf, WORDS } from '../app.mjs';
import { hasErrors, unlessRefused } from '../checks.mjs';
import { MARKS, SAMPLES } from '../samples.mjs';

const dataOf = ({ name, values, extras, commands }) => ({
  name,
  values,
  extras,
  commands: commands.map(dataOf),
});

export default {
  covers: ['parse/', 'write/', 'argv/'],
  generate({ below, pick, damage }, earlier) {
    const word = () => (below(12) === 0 ? damage(pick(WORDS), MARKS) : pick(WORDS));
    return {
      app: below(2),
      args: earlier?.args.toSpliced(below(9), below(2), word()) ?? Array.from({ length: below(9) }, word),
      text: damage(earlier?.text ?? pick(pick(Object.values(SAMPLES))), MARKS),
      env: below(9) ? {} : { PORT: word() },
    };
  },
  run({ app, args, text, env }) {
    const result = APPS[app].parse(args, hostOf({ 'a.conf': text, 'b.conf': 'dry' }, env));
    if (result.kind === 'error') assert.ok(hasErrors(result.diagnostics), 'failed in silence');
    if (result.kind !== 'ok') return;
    for (const format of Object.keys(SAMPLES))
      unlessRefused(() => result.configToStr({ format, defaults: true }));
    const argv = unlessRefused(() => toArgv(result));
    if (argv) assert.deepEqual(dataOf(APPS[app].parse(argv, hostOf({}))), dataOf(result), 'toArgv differs');
  },
};
