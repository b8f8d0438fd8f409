// Presses Tab in the real shells. The tests of one that is not installed are reported as skipped.
import { chmodSync, existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, folderWith } from '../support.js';
import { isInstalled, terminal } from './terminal.js';

const SPEC = {
  name: 'web',
  style: 'git',
  completion: true,
  responseFiles: true,
  options: {
    logLevel: { choices: ['debug', 'info'], description: 'How much to say' },
    name: { choices: ['two words', "it's", '$(touch ran)', 'a"b!c', 'back\\slash', 'été', 'k=value'] },
    url: { choices: ['http://host', 'user@example.test'] },
    file: { type: 'path' },
    root: { type: 'path', exists: 'directory' },
    port: { type: 'int' },
  },
  commands: {
    serve: { description: 'Serve files: all', options: { workers: { type: 'int' } } },
    status: { description: 'Say $(touch ran)' },
    'db:seed': {},
  },
};

// Run in earnest, the program prints the words that the shell gave it.
const programOf = (script) => `#!/bin/sh
case $1 in __complete|--completion) exec "${process.execPath}" "${script}" "$@";; esac
printf 'got'; printf ' <%s>' "$@"; echo .
`;

const PACKAGE = process.env.BASH_COMPLETION ?? '/usr/share/bash-completion/bash_completion';
const BASH = ['bash', '--norc', '--noprofile'];
const FISH = ['fish', '--no-config', '--private'];
const SHELLS = [
  ['bash', BASH, 'set -u; source <(web --completion bash)'],
  ['bash with bash-completion', BASH, `source ${PACKAGE}; source <(web --completion bash)`, PACKAGE],
  ['zsh', ['zsh', '-f'], 'autoload -Uz compinit; compinit -u; source <(web --completion zsh)'],
  ['fish', FISH, 'set fish_autosuggestion_enabled 0; web --completion fish | source'],
];

async function open(command, setup) {
  const folder = folderWith({
    '.bin/web': programOf('$HOME/.web.mjs'),
    '.bin/argvc': programOf(CLI),
    '.web.mjs': `import { defineApp } from 'argvc';\nawait defineApp(${JSON.stringify(SPEC)}).main();`,
    'my notes.txt': '',
    'my folder/inner.txt': '',
  });
  for (const name of ['web', 'argvc']) chmodSync(join(folder, '.bin', name), 0o755);
  const shell = terminal(command, folder, { PATH: `${join(folder, '.bin')}:${process.env.PATH}` });
  let count = 0;
  /** Types a line, and gives the words that the program got. */
  const enter = async (keys) => {
    shell.type(`${keys} end${++count}\r`);
    const [, words] = await shell.shows(new RegExp(`got(.*) <end${count}>\\.`));
    // A shell may drop what is typed before it reads again.
    await shell.shows(new RegExp(`<end${count}>\\.\\s*\\n\\S`));
    return words.trim().replaceAll(folder, 'HOME');
  };
  await shell.shows(/\S/);
  await enter(`${setup}; web`);
  return { ...shell, enter, folder };
}

async function expectWords(shell, cases) {
  const got = {};
  for (const keys of Object.keys(cases)) got[keys] = await shell.enter(keys);
  expect(got).toEqual(cases);
}

for (const [title, command, setup, needed] of SHELLS) {
  const isMissing = !isInstalled('tmux') || !isInstalled(command[0]) || (needed && !existsSync(needed));

  describe.skipIf(isMissing)(title, { timeout: 180_000 }, () => {
    test('completes commands, options and choices', async () => {
      await expectWords(await open(command, setup), {
        'web se\t--w\t2': '<serve> <--workers> <2>',
        'web --log\td\tst\t': '<--log-level> <debug> <status>',
        'web help se\t': '<help> <serve>',
        'web --port my\t': '<--port> <my>',
        'true; ~/.bin/web --name "x y" se\t': '<--name> <x y> <serve>',
        // fish hands on the file of a redirection as if it were a word.
        ...(title !== 'fish' && { 'web 2>/dev/null se\t': '<serve>' }),
      });
    });

    test('completes words that shells break at = : and @', async () => {
      await expectWords(await open(command, setup), {
        'web --name=t\t': '<--name=two words>',
        'web --log-level=i\t': '<--log-level=info>',
        'web --name k=v\t': '<--name> <k=value>',
        'web --url http://h\t': '<--url> <http://host>',
        'web --url=http://h\t': '<--url=http://host>',
        'web --url user@e\t': '<--url> <user@example.test>',
        'web db:s\t': '<db:seed>',
      });
    });

    test('quotes what it inserts, inside any quote that is open', async () => {
      const shell = await open(command, setup);
      await expectWords(shell, {
        'web --name two\\ w\t': '<--name> <two words>',
        'web --name "two w\t': '<--name> <two words>',
        'web --name="two w\t': '<--name=two words>',
        'web --name i\t': "<--name> <it's>",
        "web --name 'i\t": "<--name> <it's>",
        'web --name "a\t': '<--name> <a"b!c>',
        'web --name b\t': '<--name> <back\\slash>',
        'web --name \\$\t': '<--name> <$(touch ran)>',
        'web --name é\t': '<--name> <été>',
      });
      expect(existsSync(join(shell.folder, 'ran'))).toBe(false);
    });

    test('completes paths with spaces', async () => {
      await expectWords(await open(command, setup), {
        'web --file my\\ n\t': '<--file> <my notes.txt>',
        'web --file=my\\ f\t\t': '<--file=my folder/inner.txt>',
        'web --file "my n\t': '<--file> <my notes.txt>',
        'web --file ~/my\\ n\t': '<--file> <HOME/my notes.txt>',
        'web --root my\tx': '<--root> <my folder/x>',
        'web @my\\ f\t\t': '<@my folder/inner.txt>',
      });
    });

    test('completes argvc itself', async () => {
      await expectWords(await open(command, setup.replace('web', 'argvc')), {
        'argvc conv\t--to y\tmy\\ n\t': '<convert> <--to> <yaml> <my notes.txt>',
        'argvc exec --lis\tsp\t-- cat my\\ n\t': '<exec> <--lists> <spread> <--> <cat> <my notes.txt>',
        'argvc argv --false=n\t': '<argv> <--false=negate>',
      });
    });

    test('lists what fits, with descriptions', async () => {
      const shell = await open(command, setup);
      shell.type('web s\t\t');
      await shell.shows(/serve +(?:-- |\()?Serve files: all[\s\S]*status +(?:-- |\()?Say \$\(touch ran\)/);
      expect(existsSync(join(shell.folder, 'ran'))).toBe(false);
    });

    test('runs nothing that was typed', async () => {
      // zsh's usual Tab expands the word under the cursor before it asks any script.
      const shell = await open(command, title === 'zsh' ? `${setup}; bindkey ^I complete-word` : setup);
      for (const typed of ['$(touch ran)', '"$(touch ran)"', '`touch ran`', '(touch ran)']) {
        // Ctrl-E and Ctrl-U then clear the line, and the next one shows that the shell got that far.
        for (const keys of [`--name ${typed} se\t`, `--file ${typed}\t`, `--root=${typed}/\t`])
          await shell.enter(`web ${keys}\x05\x15web`);
      }
      expect(existsSync(join(shell.folder, 'ran'))).toBe(false);
    });
  });
}

test.skipIf(!isInstalled('tmux') || !isInstalled('zsh'))(
  'zsh loads the script from $fpath at the first Tab',
  { timeout: 180_000 },
  async () => {
    const setup = 'web --completion zsh >.bin/_web; fpath+=~/.bin; autoload -Uz compinit; compinit -u';
    await expectWords(await open(['zsh', '-f'], setup), { 'web se\t': '<serve>', 'web st\t': '<status>' });
  },
);
