import { expect, test } from 'vitest';
import { defineApp } from '../../src/index.js';
import { errors, fakeHost, ok, parse } from '../support.js';

const spec = {
  config: {},
  envPrefix: 'APP',
  options: {
    repo: { required: true },
    license: { type: 'bool', prints: 'MIT' },
    explain: { type: 'int', prints: (code) => `about ${code + 1}\n` },
  },
};

test('an option that prints ends the parse, whatever else is wrong or missing', () => {
  expect(parse(spec, '--nope --license --config gone.toml')).toEqual({
    kind: 'output',
    text: 'MIT\n',
    warnings: [],
  });
  expect(parse(spec, '--license --help').text).toContain('Usage:');
});

test('its own value is converted and checked first', () => {
  expect(parse(spec, '--explain 4').text).toBe('about 5\n');
  expect(errors(spec, '--explain x')).toEqual(['--explain: expected an integer, got "x"']);
});

test('only the command line can ask for it', () => {
  expect(ok(spec, '--repo r', { env: { APP_LICENSE: '1' } }).values.license).toBe(false);
  expect(errors(spec, '--repo r --config a.toml', { files: { 'a.toml': 'license = true' } })).toEqual([
    'a.toml:1:1 license cannot be set in a config file; give --license instead',
  ]);
});

test('main awaits its text, and reports what it throws', async () => {
  const main = async (prints) => {
    const host = fakeHost();
    const status = await defineApp({ name: 'app', options: { list: { type: 'bool', prints } } }).main(
      ['--list'],
      host,
    );
    return { status, ...host.printed };
  };
  expect(await main(async () => 'a\nb')).toEqual({ status: 0, stdout: 'a\nb\n', stderr: '' });
  expect(await main(() => Promise.reject(new Error('offline')))).toEqual({
    status: 2,
    stdout: '',
    stderr: 'app: error: offline\n',
  });
});
