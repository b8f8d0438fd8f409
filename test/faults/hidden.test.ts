// What messages must not give away.
import { expect, test } from 'vitest';
import { errors, parse } from '../support.js';

const spec = {
  config: {},
  options: {
    port: { type: 'int' },
    name: {},
    v: { names: '-v', type: 'bool' },
    token: { names: '-t,--token', secret: true },
  },
  commands: { db: { options: { pass: { secret: true } } } },
};

test.each([
  ['--port --token=hunter2', '--port: expected an integer, got ***'],
  ['--port -thunter2', '--port: expected an integer, got ***'],
  ['--port -vthunter2', '--port: expected an integer, got ***'],
  ['--port --db.pass=hunter2', '--port: expected an integer, got ***'],
  ['--name --token hunter2', 'unknown command ***; use db'],
  ['--config --token=hunter2', 'cannot read ***: there is no such file'],
  ['-- --token=hunter2', 'unknown command ***; use db'],
  [
    '--name --token=hunter2 --print-config',
    '--name has taken a secret option for its value; give it a value of its own',
  ],
])('a secret that %s swallows is masked', (line, message) => {
  expect(errors(spec, line)).toEqual([message]);
});

test('it is masked in frames and explanations too', () => {
  const files = { words: '--port --token=hunter2' };
  expect(parse({ ...spec, responseFiles: true }, '@words', { files }).text).toContain(
    '1 | --port --token=***\n',
  );
  expect(parse(spec, '--name --token=hunter2 --explain-config').text).toContain('name  ***');
});

const hiding = (how) => ({
  config: {},
  options: { backdoor: how },
  commands: { debugdump: { ...how, options: { inner: {} } }, go: { options: { deeper: how } } },
});

test.each(
  [{ hidden: true }, { group: '' }].flatMap((how) => [
    [how, '--backdor', '', 'unknown option "--backdor"'],
    [how, '--deeper', '', 'unknown option "--deeper"'],
    [how, '--inner', '', 'unknown option "--inner"'],
    [how, 'debugdum', '', 'unknown command "debugdum"; use go'],
    [how, '--config a', 'backdor = 1', 'a:1:1 unknown key "backdor"'],
    [how, '--config a', 'inner = 1', 'a:1:1 unknown key "inner"'],
  ]),
)('a name with %j is not offered for %s %s', (how, line, a, message) => {
  expect(errors(hiding(how), line, { files: { a } })).toEqual([message]);
});
