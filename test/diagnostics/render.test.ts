import { expect, test } from 'vitest';
import { nearest } from '../../src/diagnostics/suggest.js';
import { defineApp } from '../../src/index.js';
import { errors, fakeHost, parse } from '../support.js';

const spec = { config: {}, options: { port: { type: 'int' }, tag: { list: true } } };
const textOf = (files, line = '--config a.toml', app = spec) => parse(app, line, { files }).text;

test('a diagnostic has a linkable first line, a frame and notes', () => {
  expect(textOf({ 'a.toml': '\nconfig = "b.toml"\n', 'b.toml': 'port = "abc"\n' })).toBe(
    [
      'b.toml:1:8: error: port: expected an integer, got "abc"',
      '  1 | port = "abc"',
      '    |        ^^^^^',
      '  note: included from a.toml:2\n',
    ].join('\n'),
  );
});

test('with no file, the first line starts with the name of the program', () => {
  expect(parse(spec, '--port x').text).toBe('app: error: --port: expected an integer, got "x"\n');
});

test('columns count characters, and carets count terminal cells', () => {
  const [first, , carets] = textOf({ 'a.json': '{"tag": "日😀", "port": "x"}' }, '--config a.json').split(
    '\n',
  );
  expect(first).toMatch(/^a.json:1:23:/);
  expect(carets).toBe(`    | ${' '.repeat(24)}^^^`);
});

test('a long line is cut around the place', () => {
  const padding = `"${'x'.repeat(5000)}"`;
  const [, frame] = textOf(
    { 'a.json': `{"tag": ${padding}, "port": "y", "$schema": ${padding}}` },
    '--config a.json',
  ).split('\n');
  expect(frame).toMatch(/^ {2}1 \| …x+", "port": "y", "\$schema": "x+…$/);
  expect(frame.length).toBeLessThan(140);
});

test('control characters are escaped in messages, frames and file names', () => {
  const text = textOf({ 'a\x1b.ini': 'port = \x1b[2J\u202e\n' }, ['--config', 'a\x1b.ini']);
  expect(text).toContain('a\\u001b.ini:1:8: error: port: expected an integer, got "\\u001b[2J\\u202e"');
  expect(text).not.toMatch(/[\x1b\u202e]/);
});

test('errors come in reading order, an included file at the place of its include', () => {
  const files = { 'a.toml': 'port = "x"\nconfig = "b.toml"\nzzz = 1\n', 'b.toml': 'yyy = 1\n' };
  expect(errors(spec, '--config a.toml --nope', { files }).map((line) => line.split(' ')[0])).toEqual([
    'unknown',
    'a.toml:1:8',
    'b.toml:1:1',
    'a.toml:3:1',
  ]);
});

test('colour follows the terminal and NO_COLOR', () => {
  const app = defineApp({ name: 'app', ...spec });
  const colours = (isTTY, env) =>
    app.parse(['x'], { ...fakeHost({ env }), stderr: { write() {}, isTTY } }).text.includes('\x1b[');
  expect([colours(true, {}), colours(false, {}), colours(true, { NO_COLOR: '1' })]).toEqual([
    true,
    false,
    false,
  ]);
});

test.each([
  ['prot', 'port'],
  ['LOG_LEVL', 'log-level'],
  ['work', 'workers'],
  ['zebra', undefined],
  ['x', undefined],
])('the name nearest to %s is %s', (word, name) => {
  expect(nearest(word, ['port', 'log-level', 'workers', 'v'])).toBe(name);
});
