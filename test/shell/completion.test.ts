import { describe, expect, test } from 'vitest';
import { atTerminal, batch, SAY, shellOf } from './support.js';

const shell = shellOf({
  config: {},
  commands: {
    say: SAY,
    paint: {
      description: 'Colour a thing',
      options: {
        thing: { names: 'thing', choices: ['wall', 'window'], required: true },
        colour: { names: '-c,--colour', choices: ['red', 'dark green'], description: 'Which paint' },
        spot: { type: ['int', { choices: ['left', 'right'] }, 'int'] },
        layers: { keyword: 'layers', type: 'int' },
        plan: { type: 'path' },
        dry: { type: 'bool' },
        pin: { choices: ['1234'], secret: true },
        quietly: { type: 'bool', hidden: true },
      },
    },
    remote: { menu: true, commands: { add: { description: 'Add one' }, purge: { hidden: true } } },
  },
});
const files = { 'notes/a b$.txt': '', "notes/it's": '', 'notes/.hidden': '', 'plan.toml': '' };

describe('Tab', () => {
  test.each([
    ['a command', 'pai', 'paint '],
    ["a command of the shell's", 'pw', 'pwm '],
    ['a subcommand, but no hidden one', 'remote ', 'remote add '],
    ['a command after a semicolon', 'say a; rem', 'say a; remote '],
    ['as far as the choices agree', 'paint ', 'paint '],
    ["a positional's choice", 'paint wi', 'paint window '],
    ['an option', 'paint --col', 'paint --colour '],
    ['a negation', 'paint --no-d', 'paint --no-dry '],
    ['no hidden option', 'paint --qui', 'paint --qui'],
    ['a keyword', 'paint wall lay', 'paint wall layers '],
    ["an option's choice, escaped", 'paint -c d', 'paint -c dark\\ green '],
    ['a choice after =', 'paint --colour=r', 'paint --colour=red '],
    ['inside quotes', 'paint -c "dark g', 'paint -c "dark green" '],
    ["the right member's choice in a tuple", 'paint --spot 1 l', 'paint --spot 1 left '],
    ['no secret', 'paint --pin 1', 'paint --pin 1'],
    ['a folder', 'paint --plan not', 'paint --plan notes/'],
    ['a file whose name must stay text', 'paint --plan notes/a', 'paint --plan notes/a\\ b\\$.txt '],
    ['a quote inside single quotes', "paint --plan 'notes/i", `paint --plan 'notes/it'"'"'s' `],
    ['a path from the home folder', 'paint --plan ~/pl', 'paint --plan ~/plan.toml '],
    ['a script to read', 'source pl', 'source plan.toml '],
    ['a config file', '--config pl', '--config plan.toml '],
    ['a topic of help', 'help remote a', 'help remote add '],
    ['nothing in a comment', 'say # pai', 'say # pai'],
  ])('completes %s', async (_, typed, completed) => {
    const user = await atTerminal(shell, { files });
    await user.type(typed, '\t');
    expect(user.lastLine()).toBe(`app> ${completed}`);
  });

  test('lists the candidates when pressed twice', async () => {
    const user = await atTerminal(shell);
    expect(await user.type('paint w', '\t', '\t')).toMatch(/\nwall +window\s+app> paint w$/);
  });

  test('follows the menu and aliases', async () => {
    const user = await atTerminal(shell);
    await user.type('alias p paint wall\r');
    expect(await user.type('p -c r', '\t')).toBe('app> p -c red ');
    await user.type('\x03', 'remote\r');
    expect(await user.type('ad', '\t')).toBe('app/remote> add ');
  });
});

describe('?', () => {
  test('shows at once what may come next, and keeps the line', async () => {
    const user = await atTerminal(shell);
    expect(await user.type('paint wall -c ', '?')).toBe(
      'app> paint wall -c ?\n  -c, --colour <choice>  Which paint (choices: red, dark green)\napp> paint wall -c ',
    );
  });

  test('is text inside a word, inside quotes, and when pasted', async () => {
    const user = await atTerminal(shell);
    expect(await user.type('say a', '?', ' "b ', '?', '" ? c', '\r')).toContain('\na?|b ?|?|c\n');
  });

  test('ends a line that has no terminal, which then does not run', async () => {
    const { stdout } = await batch(shell, [], { input: 'remote ?\npwm\n' });
    expect(stdout).toBe('  -h, --help  Print this help\n  add         Add one\n/\n');
  });

  test('is text in a file, as it is to the compiler', async () => {
    expect((await batch(shell, ['-f', 's'], { files: { s: 'say ?' } })).stdout).toBe('?\n');
  });
});
