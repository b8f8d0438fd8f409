// The scripts that `--completion` prints. They know nothing of the program but its name, and ask it at
// each Tab, so they need not be written again when it changes.
import { refusal } from '../diagnostics/diagnostic.js';
import { printable } from '../diagnostics/text.js';
import { SHELLS } from '../grammar/built-ins.js';
import type { Grammar } from '../grammar/model.js';
import { say } from '../messages/values.js';
import { bashScript } from './shells/bash.js';
import { fishScript } from './shells/fish.js';
import { zshScript } from './shells/zsh.js';

const SCRIPTS = { bash: bashScript, zsh: zshScript, fish: fishScript };

/** Throws for a shell that has no script. */
export function completionScript({ app, root }: Grammar, wanted: string): string {
  const shell = SHELLS.find((each) => each === wanted);
  if (!shell) {
    const fault = say.expectedGot({
      expected: say.oneOf({ choices: SHELLS, hasMore: false }),
      got: wanted,
      hint: '',
    });
    const name = root.builtIns.find(({ role }) => role === 'completion')?.label ?? app.name;
    throw refusal('invalid-value', say.about({ name, fault }));
  }
  // The command of a scoped package is the part after its scope.
  const name = printable(app.name.replace(/^.*[/\\]/, ''));
  // Other marks become their codes, so that `a-b` and `a.b` do not share a function.
  const id = name.replace(/[^a-z\d]/gi, (mark) => `_${mark.charCodeAt(0).toString(16)}`);
  return SCRIPTS[shell](name, `_argvc_${id}`);
}
