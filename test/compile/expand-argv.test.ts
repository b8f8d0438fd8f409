import { parseArgs } from 'node:util';
import { cac } from 'cac';
import { describe, expect, it } from 'vitest';
import yargs from 'yargs';
import { expandArgv } from '../../src/compile/index.js';
import { fakeHost } from '../support.js';

const expand = (line, toml, settings = {}, host = fakeHost({ files: { 'a.toml': toml } })) =>
  expandArgv(line.split(' ').filter(Boolean), { name: 'app', host, ...settings });

function failure(line, toml, settings) {
  const host = fakeHost({ files: { 'a.toml': toml } });
  expect(() => expand(line, toml, settings, host)).toThrow('exit 2');
  return host.printed.stderr.split('\n').filter((row) => /^\S/.test(row));
}

describe('with util.parseArgs', () => {
  const options = {
    port: { type: 'string', short: 'p' },
    tag: { type: 'string', multiple: true },
    'dry-run': { type: 'boolean', short: 'n' },
    verbose: { type: 'boolean', short: 'v', multiple: true },
    'no-color': { type: 'boolean' },
  };
  function parsed(line, toml, settings) {
    const args = expand(line, toml, { options, ...settings });
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    return { ...values, _: positionals };
  }

  it('gives every kind of option its value', () => {
    const toml = 'port = -1\ntag = ["a b", "--x", ""]\ndry_run = true\nverbose = 2\ncolor = false';
    expect(parsed('--config a.toml src', toml)).toEqual({
      port: '-1',
      tag: ['a b', '--x', ''],
      'dry-run': true,
      verbose: [true, true],
      'no-color': true,
      _: ['src'],
    });
  });

  it('lets a typed option replace the key, under any of its names', () => {
    expect(parsed('-vp2 --config=a.toml --tag c', 'port = 1\ntag = ["a"]\nverbose = 3')).toEqual({
      port: '2',
      tag: ['c'],
      verbose: [true],
      _: [],
    });
  });

  it('gives no words for false, an empty list or a value that is on by default', () => {
    expect(expand('--config a.toml', 'dry-run = false\ntag = []\ncolor = true', { options })).toEqual([]);
  });

  it('negates a flag whose default is true', () => {
    const cache = { type: 'boolean', default: true };
    expect(expand('--config a.toml', 'cache = false', { options: { cache } })).toEqual(['--no-cache']);
  });

  it("leaves --config alone where it is an option's value, or follows --", () => {
    const line = '--port --config -- --config a.toml';
    expect(expand(line, 'tag = "a"', { options }).join(' ')).toBe(line);
  });

  it('takes a short flag out of a bundle', () => {
    for (const line of ['-nc a.toml', '-nca.toml'])
      expect(expand(line, 'port = 1', { options, names: '-c,--config' })).toEqual(['--port=1', '-n']);
  });

  it('becomes --settings if the table has config', () => {
    const own = { ...options, config: { type: 'string' } };
    expect(expand('--settings a.toml --config x', 'port = 1', { options: own })).toEqual([
      '--port=1',
      '--config',
      'x',
    ]);
  });

  it('reads default files and profiles, unless told not to', () => {
    const settings = { options, files: ['a.toml'], profiles: true };
    const toml = 'port = 1\n[profile.prod]\nport = 443';
    expect(['', '--profile prod', '--no-config'].map((line) => expand(line, toml, settings))).toEqual([
      ['--port=1'],
      ['--port=443'],
      [],
    ]);
  });

  it('reports every error at its place, and exits with 2', () => {
    expect(failure('--config a.toml', 'prot = 1\ndry-run = "maybe"', { options })).toEqual([
      'a.toml:1:1: error: unknown key "prot"; did you mean "port"?',
      expect.stringMatching(/^a\.toml:2:11: error: dry-run: /),
    ]);
    expect(failure('--config', '', { options })).toEqual(['app: error: --config needs a value']);
  });
});

const WEB =
  'log-level = "warn"\ncolor = false\n[serve]\nport = 80\nopen = true\ntag = ["a", "b"]\n[build]\nminify = true';

describe('with yargs', () => {
  const parsed = (line, toml, settings) =>
    yargs(expand(line, toml, { false: 'negate', ...settings }))
      .command('serve [root]', '', {
        port: { type: 'number' },
        open: { type: 'boolean' },
        tag: { type: 'array' },
      })
      .parseSync();

  it("gives a command its own section, and keeps its argument out of a file's list", () => {
    const values = parsed('--config a.toml serve www', WEB);
    expect(values).toMatchObject({
      logLevel: 'warn',
      color: false,
      port: 80,
      open: true,
      tag: ['a', 'b'],
      root: 'www',
    });
    expect(values).not.toHaveProperty('minify');
  });

  it('leaves out what was typed, which yargs would make a list of', () => {
    expect(parsed('serve --logLevel info --no-open --port=1 --config a.toml', WEB)).toMatchObject({
      logLevel: 'info',
      open: false,
      port: 1,
    });
  });

  it('makes nested values of dotted keys, and of sections if asked', () => {
    expect(parsed('--config a.toml', 'db.host = "h"').db).toEqual({ host: 'h' });
    expect(parsed('--config a.toml', '[db]\nhost = "h"', { sections: 'dotted' }).db).toEqual({ host: 'h' });
  });
});

describe('with cac', () => {
  function parsed(line) {
    const cli = cac('web').option('--log-level <level>', '').option('--no-color', '');
    const given = {};
    cli
      .command('serve [root]')
      .option('--port <n>', '')
      .option('--open', '')
      .option('--tag <tag>', '')
      .action((root, options) => Object.assign(given, { root }, options));
    cli.parse(['node', 'web', ...expand(line, WEB, { false: 'negate' })]);
    return given;
  }

  it('runs the command as if the file had been typed', () => {
    const typed = 'serve www --log-level warn --no-color --port 80 --open --tag a --tag b';
    const wanted = {
      '--': [],
      root: 'www',
      logLevel: 'warn',
      color: false,
      port: 80,
      open: true,
      tag: ['a', 'b'],
    };
    expect(parsed(`${typed} --no-config`)).toEqual(wanted);
    expect(parsed('serve www --config a.toml')).toEqual(wanted);
  });

  it('finds the command after an option and its value', () => {
    expect(parsed('--log-level info serve --config a.toml')).toMatchObject({ logLevel: 'info', port: 80 });
  });
});

it('warns of a false that gives nothing by rule', () => {
  const host = fakeHost({ files: { 'a.toml': 'cache = false' } });
  expect(expand('--config a.toml', '', {}, host)).toEqual([]);
  expect(host.printed.stderr).toMatch(/^a\.toml:1:1: warning: /);
});
