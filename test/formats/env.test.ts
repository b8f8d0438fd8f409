import { expect, test } from 'vitest';
import { errors, ok, parse } from '../support.js';
import { argvOf, dataIn, reportsOf, spellingsOf } from './support.js';

test.each([
  ['export A=1\n  export\tB = x y # c', { A: 1, B: 'x y' }],
  ['A=a#b\nB=#f80\nC= # none\nD=x ; y', { A: 'a#b', B: '#f80', C: '', D: 'x ; y' }],
  ['A="one\n[two]\n"\nB=\'a\\nb\'\nC="a\\nb\\t"', { A: 'one\n[two]\n', B: 'a\\nb', C: 'a\nb\\t' }],
  ['A="{"x": 1}"\nB="C:\\dir\\"\nC=["a"]', { A: '{"x": 1}', B: 'C:\\dir\\', C: '["a"]' }],
  ['A="a\\nb" c', { A: '"a\nb" c' }],
  ['; c\nexport A\nverbose\nA=1\nA=2', { verbose: true, A: 2 }],
])('%j reads as %j', (text, data) => {
  expect(dataIn('.env', text)).toEqual(data);
});

test('exported variables are known under any name', () => {
  expect(argvOf('# vars\nexport HOST=db\n', 'defaults')).toEqual(['--HOST=db']);
});

test('a key leaves out export, and a value keeps its quotes', () => {
  expect(spellingsOf('export A = "x\ny" # c\nb.c=1 # d\nE=', 'env')).toEqual([
    'A',
    '"x\ny"',
    'b',
    'c',
    '1',
    'E',
    '',
  ]);
});

test('each broken line gives one error', () => {
  expect(reportsOf('A="x\nB="y"\nsource other\n=1', 'env')).toEqual([
    'f:1:3 this quote is never closed',
    'f:3:1 expected = between the key and its value',
    'f:4:1 expected a key',
  ]);
});

const spec = {
  envPrefix: 'APP',
  config: {},
  options: { port: { type: 'int' }, tag: { list: true }, note: {} },
  commands: { serve: { options: { workers: { type: 'int' } } } },
};
const withFile = (text) => ({ files: { '.env': text } });

test("an app takes its own variables, also a subcommand's, and passes over the rest", () => {
  const result = ok(
    spec,
    '--config .env serve',
    withFile('DB_URL=x\nSERVE=1\nAPP_PORT=81\nAPP_SERVE_WORKERS=2'),
  );
  expect([result.values.port, result.commands[0].values.workers]).toEqual([81, 2]);
});

test("an unknown name with the app's prefix is a mistake", () => {
  expect(errors(spec, '--config .env', withFile('APP_PROT=81'))).toEqual([
    '.env:1:1 unknown key "APP_PROT"; did you mean "APP_PORT"?',
  ]);
});

test.each(['[a, "b c"]', '"a" "b c"', 'a, b c'])('%s is a list for an option that wants one', (value) => {
  expect(ok(spec, '--config .env', withFile(`tag=${value}`)).values.tag).toEqual(['a', 'b c']);
});

test('--print-config writes the names of the variables', () => {
  const line = [
    '--port',
    '1',
    '--note',
    'a $b',
    '--tag',
    'x #1',
    'y',
    '--print-config=env',
    'serve',
    '--workers',
    '2',
  ];
  expect(parse(spec, line).text).toBe(
    'APP_PORT=1\nAPP_TAG=["x \\u00231", "y"]\nAPP_NOTE=\'a $b\'\nAPP_SERVE_WORKERS=2\n',
  );
});
