import { expect, test } from 'vitest';
import { argvc } from '../support.js';

const offered = (line, options) =>
  argvc(`__complete ${line}`, options).stdout.replace(/\t.*/g, '').trim().split('\n').join(' ');

test.each([
  ['c', 'check convert compile :4'],
  ['--comp', '--completion :4'],
  ['argv a.toml --sep', '--separate :4'],
  ['argv --format=j', 'json :4'],
  ['learn --to ', 'toml json :4'],
  ['docs --to m', 'markdown man :4'],
  ['argv ', ':0'],
  ['exec a.toml -- python --l', ':0'],
  // commander takes no --no-echo, since none is declared.
  ['shell --no', '--no-history :4'],
])('after "argvc %s" come: %s', (line, words) => {
  expect(offered(line)).toBe(words);
});

test('a Tab does not load the module of --spec', () => {
  const files = { 'app.mjs': 'console.log("loaded")' };
  expect(offered('docs --spec app.mjs --l', { files })).toBe('--lang --limit :4');
});

test('--completion prints a script, or names the shells', () => {
  expect(argvc('--completion zsh')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^#compdef argvc\n/),
  });
  expect(argvc('--completion csh')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('bash, zsh, fish'),
  });
});
