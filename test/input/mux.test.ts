import { expect, test } from 'vitest';
import { compile, InputMux } from '../../src/compile/index.js';
import { defineApp } from '../../src/index.js';
import { brief, errors, fakeHost } from '../support.js';

const app = defineApp({
  name: 'app',
  commands: { say: { options: { words: { names: 'words', list: true } } } },
});
const places = ({ commands }) => commands.map(({ file, line, argv }) => `${file}:${line} ${argv[1]}`);
const device = (lines) => ({ name: 'modem', read: () => lines.shift() });

test('files, standard input, strings and devices read as one, each knowing its place', () => {
  const mux = new InputMux({
    host: fakeHost({ files: { 'a.cli': 'set x 1\nsay file' }, stdin: 'say stdin' }),
  });
  mux
    .queue('a.cli')
    .queue('-')
    .queue({ name: 'text', text: 'say $x', line: 7 })
    .queue(device(['', 'say \\', ' joined', 'say last']));
  mux.push({ name: 'pushed', text: 'say first' });
  expect(places(compile(app, mux))).toEqual([
    'pushed:1 first',
    'a.cli:2 file',
    '<stdin>:1 stdin',
    'text:7 1',
    'modem:2 joined',
    'modem:4 last',
  ]);
});

test('a handler can push input in the middle, and ask where it is', async () => {
  const mux = new InputMux().queue(device(['say a', '  more', 'say d']));
  const said = [];
  const commands = {
    say: { options: { word: { names: 'word' } }, run: ({ values }) => said.push(values.word) },
    more: {
      run() {
        said.push(mux.location);
        mux.push({ name: 'more', text: 'say b; say c' });
      },
    },
  };
  await compile(defineApp({ name: 'app', commands }), mux).run();
  expect(said).toEqual(['a', { file: 'modem', line: 2, column: 3 }, 'b', 'c', 'd']);
});

test('a loop is refused alike in scripts, @files and config includes', () => {
  const files = { a: 'source sub/../a', r: '@r', 'c.toml': 'config = "./c.toml"' };
  expect(brief(compile(app, 'a', { host: fakeHost({ files }) }).diagnostics)).toEqual([
    'a:1:8 "sub/../a" includes itself',
  ]);
  expect(errors({ responseFiles: true }, '@r', { files })).toEqual(['r:1:1 "r" includes itself']);
  expect(errors({ config: {} }, '--config c.toml', { files })).toEqual([
    'c.toml:1:10 "./c.toml" includes itself',
  ]);
});

const chain = (count, text) =>
  Object.fromEntries(
    Array.from({ length: count }, (_, n) => [`f${n}`, n < count - 1 ? text(`f${n + 1}`) : '']),
  );

test('includes may nest 64 deep and no deeper, unless the limit is raised', () => {
  const check = (count, limits) =>
    errors({ config: {}, limits }, '--config f0', { files: chain(count, (next) => `config = ${next}`) });
  expect(check(65)).toEqual([]);
  expect(check(66)).toEqual(['f64:1:10 includes are nested too deeply: the "includes" limit is 64']);
  expect(check(66, { includes: 65 })).toEqual([]);
});

test('includes that double at each step stop at the limit on files, with one error', () => {
  const mux = new InputMux({
    host: fakeHost({ files: chain(40, (next) => `< ${next}\n< ${next}`) }),
    limits: { files: 1000 },
  });
  expect(compile(app, mux.queue('f0')).diagnostics).toMatchObject([
    { code: 'limit', message: 'too many files are opened: the "files" limit is 1000' },
  ]);
});

test('variables that double at each step stop at the limit on size, with one error', () => {
  const { diagnostics } = compile(app, { name: 'a', text: `set x ab\n${'set x $x$x\n'.repeat(60)}say $x` });
  expect(brief(diagnostics)).toEqual(['a:28:7 too much text is expanded: the "size" limit is 256 MiB']);
});

test('text from aliases counts towards the size', () => {
  const mux = new InputMux({ limits: { size: 100 } }).queue({
    name: 'a',
    text: `alias s say ${'x'.repeat(40)}\ns\ns\ns`,
  });
  expect(brief(compile(app, mux).diagnostics)).toEqual([
    'a:4:1 too much text is expanded: the "size" limit is 100',
  ]);
});

test('a file past the size limit is refused', () => {
  expect(errors({ config: {}, limits: { size: 4 } }, '--config a', { files: { a: '#####' } })).toEqual([
    'a:1:1 the input is too large: the "size" limit is 4',
  ]);
});
