import { statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { argvc } from '../support.js';
import { namesIn, textOf } from './support.js';

describe('get', () => {
  const files = {
    'a.toml': 'mask = 0o755\nname = "a b"\n[s]\ntags = ["x", "y"]\n[[u]]\nn = 1\n[[u]]\nn = 2\n',
  };

  test.each([
    ['mask', '0o755\n'],
    ['name', 'a b\n'],
    ['s.tags', 'x\ny\n'],
    ['s.tags[1]', 'y\n'],
    ['u[1].n', '2\n'],
    ['s', 's.tags = ["x", "y"]\n'],
  ])('prints %s', (key, stdout) => {
    expect(argvc(['get', 'a.toml', key], { files })).toMatchObject({ status: 0, stdout, stderr: '' });
  });

  test('exits with 1 for a key that is not set, and names one that is near', () => {
    expect(argvc('get a.toml zzz', { files })).toMatchObject({ status: 1, stdout: '', stderr: '' });
    expect(argvc('get a.toml tags', { files }).stderr).toContain('did you mean "s.tags"?');
  });
});

describe('set', () => {
  test.each([
    ['a = "1.9"\n', 'a 1.10', 'a = "1.10"\n'],
    ['a = 1\n', 'a 2', 'a = 2\n'],
    ['a = 1\n', 'a auto', 'a = "auto"\n'],
    ['a = 0x10\n', 'a 0xFF', 'a = 0xFF\n'],
    ['a = 2030-01-01\n', 'a 2031-02-03', 'a = 2031-02-03\n'],
    ['a = [1, 2]\n', 'a 3', 'a = [3]\n'],
    ['', 'a 007', 'a = "007"\n'],
    ['', 'a true', 'a = true\n'],
    ['', 'a -1', 'a = -1\n'],
    ['', 'a -- -O2 -g', 'a = ["-O2", "-g"]\n'],
    ['', 'a 1.10 --as text', 'a = "1.10"\n'],
    ['', 'a x --as list', 'a = ["x"]\n'],
    ['', 'a --as list', 'a = []\n'],
  ])('in %j, %s gives %j', (before, words, after) => {
    const { cwd, stderr } = argvc(`set a.toml ${words}`, { files: { 'a.toml': before } });
    expect([stderr, textOf(cwd, 'a.toml')]).toEqual(['', after]);
  });

  test('makes a missing file and its folder', () => {
    expect(textOf(argvc('set new/a.yaml s.k 1').cwd, 'new/a.yaml')).toBe('s:\n  k: 1\n');
  });

  test('leaves a broken file alone', () => {
    const { cwd, status, stderr } = argvc('set a.toml a 2', { files: { 'a.toml': 'a = 1\nb = "\n' } });
    expect([status, stderr.split(' ')[0], textOf(cwd, 'a.toml')]).toEqual([
      2,
      'a.toml:2:5:',
      'a = 1\nb = "\n',
    ]);
  });
});

test('unset warns of a key that is not set, and makes no file', () => {
  const { cwd, status, stderr } = argvc('unset new/a.toml port');
  expect([status, stderr, namesIn(cwd)]).toEqual([
    0,
    'argvc: warning: "port" is not set in new/a.toml\n',
    [],
  ]);
});

describe('with a spec', () => {
  const spec = JSON.stringify({
    name: 'web',
    envPrefix: 'WEB',
    options: { dryRun: { type: 'bool' }, port: { type: 'int' }, version: {}, token: { secret: true } },
    commands: { build: { configurable: true, options: { jobs: { type: 'int' } } } },
  });
  const run = (line, files = {}) =>
    argvc(line.replace(' ', ' --spec spec.json '), { files: { 'spec.json': spec, ...files } });

  test.each([
    ['a.toml', 'dry_run = false\n', 'set a.toml dry-run yes', 'dry_run = true\n'],
    ['a.toml', 'no-dry-run = true\n', 'set a.toml dryRun true', 'dry-run = true\n'],
    ['a.toml', '', 'set a.toml version 1.10', 'version = "1.10"\n'],
    ['a.toml', 'port = "bad"\n', 'set a.toml version x', 'port = "bad"\nversion = "x"\n'],
    ['a.toml', 'prot = 1\n', 'unset a.toml prot', ''],
    ['.env', 'OTHER=1\n', 'set .env port 80', 'OTHER=1\nWEB_PORT=80\n'],
    // A header would make the command run, and its loss would stop it.
    ['a.toml', 'port = 1\n', 'set a.toml build.jobs 2', 'port = 1\nbuild.jobs = 2\n'],
    ['a.toml', '[build]\njobs = 2\n', 'unset a.toml build.jobs', '[build]\n'],
  ])('in %s with %j, %s gives %j', (name, before, line, after) => {
    const { cwd, stderr } = run(line, { [name]: before });
    expect([stderr, textOf(cwd, name)]).toEqual(['', after]);
  });

  test.each([
    ['port many', 'port: expected an integer, got "many"'],
    ['prot 1', 'unknown key "prot"; did you mean "port"?'],
    ['build 1', '"build" is a table; set one of its keys, or unset it first'],
  ])('%s is refused, and nothing is made', (words, message) => {
    const { cwd, status, stderr } = run(`set new/a.toml ${words}`);
    expect([status, stderr, namesIn(cwd)]).toEqual([2, `argvc: error: ${message}\n`, ['spec.json']]);
  });

  test('a new file with a secret is private, and get masks the secret', () => {
    const { cwd } = run('set a.toml token s3cret');
    expect(statSync(join(cwd, 'a.toml')).mode & 0o777).toBe(0o600);
    expect(argvc('get --spec spec.json a.toml token', { cwd }).stdout).toBe('***\n');
  });

  test("an app's async check is awaited, by set and by check", () => {
    const app = `import { defineApp } from 'argvc';
      export default defineApp({ name: 'web', options: { user: { check: async (name) => name !== 'root' || 'is taken' } } });`;
    const files = { 'app.mjs': app, 'a.toml': 'user = "root"\n' };
    expect(argvc('check --spec app.mjs a.toml', { files }).stderr).toMatch(/^a.toml:1:8: .*is taken/);
    expect(argvc('set --spec app.mjs b.toml user root', { files }).stderr).toContain('is taken');
    expect(textOf(argvc('set --spec app.mjs a.toml user me', { files }).cwd, 'a.toml')).toBe('user = "me"\n');
  });
});
