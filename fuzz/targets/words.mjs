// The splitter of words, and scripts.
import { compile } from 'argvc/compile';
import { APPS, fileAt, hostOf, WORDS } from '../app.mjs';
import { assertInside } from '../checks.mjs';
import { MARKS } from '../samples.mjs';

const SCRIPT =
  'set n 2; alias b build --jobs $n\nb "x y" \\\n  --tag=\'a b\' # why\nnet eth0\n  mtu ${n}00\nexit\nsource b.conf\n< a.cli\nserve --root C:\\x\\ @b.conf\nquit\n';

export default {
  covers: ['input/', 'compile/'],
  generate: ({ below, damage }, earlier) => ({
    app: below(2),
    text: damage(earlier?.text ?? SCRIPT.replace(below(9) ? '< a.cli' : '', ''), [...MARKS, ...WORDS]),
    included: damage(earlier?.included ?? '-v', MARKS),
  }),
  run({ app, text, included }) {
    const files = { 'a.cli': text, 'b.conf': included };
    const { diagnostics } = compile(APPS[app], 'a.cli', { host: hostOf(files) });
    assertInside(diagnostics, (file) => fileAt(files, file) ?? '');
  },
};
