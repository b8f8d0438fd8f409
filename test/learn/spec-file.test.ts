import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readSpecFile } from '../../src/app/spec-file.js';
import { Sink } from '../../src/diagnostics/sink.js';
import { chooseFormat } from '../../src/formats/registry.js';
import { Loader } from '../../src/input/loader.js';
import { learnText } from '../../src/learn/program.js';
import { writeSpec } from '../../src/learn/write.js';
import { argvc, fakeHost } from '../support.js';
import { page } from './support.js';

const CLASHING = page(
  'Usage: kiln [OPTIONS] CONFIG',
  '  -h HEIGHT          height of the shelf',
  '  --config FILE      its own settings',
  '  --print-config     show them',
  '  -version           the short version',
  '  --version          the long version',
  '  --constructor X    "quotes", \\ and \x1b[2J\x07\u202e# text',
);

test.each(['toml', 'json'])(
  "a %s spec loads and gives a schema, though the program has argvc's names",
  (to) => {
    const { cwd } = argvc(`learn --from h.txt -o s.${to}`, { files: { 'h.txt': CLASHING } });
    const { properties } = JSON.parse(argvc(`schema --spec s.${to}`, { cwd }).stdout);
    expect(properties.config.description).toBe('its own settings');
    expect(properties.h.description).toBe('height of the shelf');
    expect(properties.constructor.description).toBe('"quotes", \\ and # text');
  },
);

test('a text that is no help is refused by name', () => {
  const { status, stderr } = argvc('learn --from -', { input: 'hello there\n' });
  expect([status, stderr]).toEqual([
    2,
    'argvc: error: "<stdin>" is no help text: it has no usage line, options or commands\n',
  ]);
});

test.each([
  ['learn', 'expected: argvc learn'],
  ['learn --from h.txt -- kiln', 'expected: argvc learn'],
  ['learn --from h.txt --to ini', 'a spec cannot be written as "ini"'],
  ['learn --from gone.txt', 'cannot read "gone.txt"'],
  ['learn --timeout soon -- kiln', 'Expected a number of seconds'],
])('argvc %s is refused', (line, said) => {
  const { status, stderr } = argvc(line, { files: { 'h.txt': CLASHING } });
  expect(status).toBe(2);
  expect(stderr).toContain(said);
});

const PIECES = [
  ...['\n  ', '\n      ', '\n\nCommands:\n  ', '\n\nArguments:\n  ', '  ', ' ', ', ', ' / ', '=', '...', '|'],
  ...['-a', '-h', '-help', '--a', '--no-a', '--[no-]a', '--help', '--config', '--no-config', '--no-no-a'],
  ...['a', 'A', '__proto__', 'constructor', '{a,b}', '[A ...]', '[=A]', '<a>', '[a|b]', '[', '}', '!'],
  ...[
    '(aka --a)',
    '[aliases: a]',
    '[boolean]',
    'comma-separated',
    '\x1b[',
    '\x9b',
    '\ud800',
    '\u2028',
    '"""',
  ],
];

test.each(['toml', 'json'])(
  'whatever the text, the %s spec reads back as it was, with no control in it',
  (to) => {
    const rows = fc.array(fc.constantFrom(...PIECES), { minLength: 20, maxLength: 80 });
    fc.assert(
      fc.property(rows, (pieces) => {
        const spec = learnText(`Usage: kiln [OPTIONS] A\n  ${pieces.join('')}`, 'h.txt');
        const text = writeSpec(spec, chooseFormat(to));
        const loader = new Loader(fakeHost({ files: { [`s.${to}`]: text } }), new Sink());
        expect(readSpecFile(loader, `s.${to}`).spec).toEqual(spec);
        expect(text).not.toMatch(/[\0-\t\v-\x1f\x7f-\x9f\u2028]/);
      }),
    );
  },
);
