import { existsSync, readFileSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { defineStore } from '../../src/shell/index.js';
import { atTerminal, batch, jsonLines, shellOf } from './support.js';

const words = defineStore({
  name: 'word',
  short: 'w',
  describe: (word) => `${word.length} letters`,
  print: (word, { values }) => (values.loud ? word.toUpperCase() : word),
  formats: { text: { read: (text) => text.trim(), write: (word) => `${word}\n` } },
  show: { extension: 'svg', draw: (word) => `<svg>${word}</svg>` },
  options: { print: { loud: { type: 'bool' } } },
});
const ints = defineStore({
  name: 'int',
  short: 'i',
  print: String,
  stats: (int) => ({ square: int * int, odd: int % 2 === 1 }),
  formats: {
    text: { read: (text) => JSON.parse(text) },
    byte: { read: (_, { bytes }) => bytes[0], write: (int) => Uint8Array.of(int) },
  },
});
const adding = (store, type) => ({
  options: { all: { names: 'all', type, list: true } },
  run(context) {
    for (const each of context.values.all) store.in(context).add(each);
  },
});
const app = {
  commands: {
    word: adding(words, 'string'),
    int: adding(ints, 'int'),
    double: { rules: [ints.notEmpty], run: (context) => (ints.in(context).current *= 2) },
  },
};
const spec = { stores: [words, ints], conversions: [ints.to(words, (int) => 'x'.repeat(int))] };
const shell = shellOf(app, spec);
const run = (line, world) => batch(shell, ['-l', 'log', '-c', line], world);
const printed = async (line, world) => (await run(line, world)).stdout;
const refusal = async (line) => (await run(line)).stderr.split('\n')[0];

describe('store and current', () => {
  test('list the elements with a star at the current one', async () => {
    expect(await printed('int 4 5 6; current -i 1; store -i; current -i')).toBe(
      'int:\n  0: 4\n* 1: 5\n  2: 6\n1\n',
    );
    expect(await printed('word abc; store')).toBe('word:\n* 0: 3 letters\nthe int store is empty\n');
  });

  test('pop the current element, or clear all', async () => {
    expect(await printed('int 4 5 6; current -i 0; store -i --pop; store -i')).toBe('int:\n* 0: 5\n  1: 6\n');
    expect(await printed('int 4 5; store -i --pop; print -i; store -i --clear; store -i')).toBe(
      '4\nthe int store is empty\n',
    );
  });

  test('refuse an element that is not there', async () => {
    expect(await refusal('int 4; current -i 1')).toBe(
      '<command>:1:8: error: the int store has no element 1; its last is 0',
    );
    expect(await refusal('store -i --pop')).toBe('<command>:1:1: error: the int store is empty');
  });
});

describe('the choice of store', () => {
  test('needs one flag where several stores would do', async () => {
    expect(await refusal('int 1; print')).toBe(
      '<command>:1:8: error: print needs one store: give --word or --int',
    );
    expect(await refusal('store --clear -w -i')).toContain('store needs one store');
  });

  test('needs none where only one would', async () => {
    expect(await printed('int 3; ps')).toBe('square = 9, odd = true\n');
  });

  test('falls on the store used last under defaultStore', async () => {
    const lenient = shellOf(app, { ...spec, defaultStore: true });
    expect((await batch(lenient, ['-c', 'int 1; print; word a; print; print -i; print'])).stdout).toBe(
      '1\na\n1\n1\n',
    );
  });
});

test('ps --all prints and returns the figures of every element', async () => {
  const { stdout, read } = await run('int 2 3; ps --all');
  expect(stdout).toBe('int:\n  0: square = 4, odd = false\n* 1: square = 9, odd = true\n');
  expect(jsonLines(read('log'))[1].value).toEqual([
    { square: 4, odd: false },
    { square: 9, odd: true },
  ]);
});

test('convert adds to the other store and leaves the first', async () => {
  expect(await printed('int 3; convert --int_to_word; print -w; print -i')).toBe('xxx\n3\n');
  expect(await refusal('convert --int_to_word')).toContain('the int store is empty');
});

test("a store's own option reaches its function", async () => {
  expect(await printed('word abc; print -w --loud')).toBe('ABC\n');
});

test('a rule demands a store that is not empty', async () => {
  expect(await run('double')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('the int store is empty'),
  });
  expect(await printed('int 4; double; print -i')).toBe('8\n');
});

describe('read_TAG', () => {
  const files = { one: '1', 'in/two': '2', bad: '{', high: Uint8Array.of(0xff, 0xfe, 0) };

  test('reads several files, with ~ and variables expanded', async () => {
    const line = 'set name one; read_text -i ~/$name $FOLDER/two; store -i';
    expect(await printed(line, { files, env: { FOLDER: 'in' } })).toBe('int:\n  0: 1\n* 1: 2\n');
  });

  test('changes nothing if one file fails', async () => {
    const user = await atTerminal(shell, { files });
    expect(await user.type('int 7\r', 'read_text -i one bad\r')).toContain('error: cannot read "bad": ');
    expect(await user.type('read_text -i one none\r')).toContain(
      '<prompt>:3:18: error: files: expected an existing file, got "none"',
    );
    expect(await user.type('store -i\r')).toBe('app> store -i\nint:\n* 0: 7\napp> ');
  });

  test('gives a binary format its bytes', async () => {
    expect(await printed('read_byte high; print -i', { files })).toBe('255\n');
  });
});

describe('write_TAG', () => {
  test('replaces a file with the current element', async () => {
    const { cwd, read } = await run('word a b; write_text out; int 200; write_byte raw', {
      files: { out: 'old' },
    });
    expect(read('out')).toBe('b\n');
    expect([...readFileSync(join(cwd, 'raw'))]).toEqual([200]);
  });

  test('writes into the log instead', async () => {
    expect(jsonLines((await run('word a; write_text --log')).read('log'))[1].value).toEqual({
      contents: 'a\n',
    });
  });

  test('says what is wrong with its target', async () => {
    expect(await refusal('word a; write_text')).toContain('give a file, or --log');
    expect(await refusal('word a; write_text no/out')).toContain(
      'cannot write "no/out": no such file or directory',
    );
  });
});

describe('show', () => {
  const files = { 'view.cjs': "require('fs').writeFileSync('seen', JSON.stringify(process.argv.slice(2)))" };
  const seenBy = ({ read }) => vi.waitFor(() => JSON.parse(read('seen')), { timeout: 50_000 });

  test('gives the picture to a program as one argument, with no shell between', async () => {
    const result = await run(
      `word a; show --file '$(x) y.svg' --program '"${process.execPath}" view.cjs in={} ; *'`,
      { files },
    );
    expect(await seenBy(result)).toEqual([`in=${join(result.cwd, '$(x) y.svg')}`, ';', '*']);
    expect(result.read('$(x) y.svg')).toBe('<svg>a</svg>');
  });

  test("gives the spec's viewer a temporary file", async () => {
    const viewing = shellOf(app, { ...spec, viewer: [process.execPath, 'view.cjs'] });
    const [file] = await seenBy(await batch(viewing, ['-c', 'word a; show'], { files }));
    expect(file).toMatch(/word\.svg$/);
    expect(readFileSync(file, 'utf8')).toBe('<svg>a</svg>');
    rmSync(dirname(file), { recursive: true });
  });

  test('only writes under --silent', async () => {
    const { stdout, cwd } = await run('word a; show --silent --file p');
    expect(stdout).toBe(`${join(cwd, 'p')}\n`);
    expect(existsSync(join(cwd, 'p'))).toBe(true);
  });

  test('reports a viewer that is missing', async () => {
    expect(await refusal('word a; show --file p --program ./none')).toContain(
      'cannot start "./none": there is no such program',
    );
  });
});

describe('a definition is refused', () => {
  test.each([
    ['with an unknown field', () => defineStore({ name: 'a', prnit: String }), 'did you mean "print"?'],
    ['with no name', () => defineStore({}), 'a store needs a name'],
    [
      'whose flags clash',
      () => shellOf({}, { stores: [words, defineStore({ name: 'wide', short: 'w' })] }),
      '-w already names',
    ],
    [
      "whose name is an option's",
      () => shellOf({}, { stores: [defineStore({ name: 'pop' })] }),
      'already has the key "pop"',
    ],
    [
      'that converts from a store it lacks',
      () => shellOf({}, { ...spec, stores: [words] }),
      'the store "int" is not in stores',
    ],
    [
      'with options for no command',
      () => shellOf({}, { stores: [defineStore({ name: 'a', options: { stor: {} } })] }),
      'did you mean "store"?',
    ],
  ])('%s', (_, define, message) => {
    expect(define).toThrow(message);
  });
});

test("a file that is read into a store is held to the app's size limit", async () => {
  const small = shellOf({ ...app, limits: { size: 20 } }, spec);
  const { stderr } = await batch(small, ['-c', 'read_text -w w'], { files: { w: 'x'.repeat(21) } });
  expect(stderr).toContain('cannot read "w": it is too large: the "size" limit is 20\n');
});
