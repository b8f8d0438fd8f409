import { expect, test } from 'vitest';
import { defineApp } from '../../src/index.js';
import { brief, ok, parse } from '../support.js';

const section = (spec, line, title, world) =>
  parse(spec, line, world)
    .text.trimEnd()
    .split('\n\n')
    .find((part) => part.startsWith(`${title}:`));

test("a subcommand's help lists the options that fall through, by the names that still reach them", () => {
  const spec = {
    fallthrough: true,
    options: {
      verbose: { names: '-v,--verbose', type: 'bool' },
      file: { names: 'file' },
      old: { hidden: true },
    },
    commands: {
      remote: { options: { name: {} }, commands: { add: { options: { value: { names: '-v' } } } } },
    },
  };
  expect(section(spec, 'remote add -h', 'Global options')).toBe(
    'Global options:\n  --name <text>\n  --verbose',
  );
  expect(section({ ...spec, fallthrough: false }, 'remote add -h', 'Global options')).toBeUndefined();
  expect(section(spec, '--help-all', 'Global options')).toBeUndefined();
});

test('those include the flags that choose config files', () => {
  const spec = { style: 'git', config: { profiles: true }, commands: { go: {} } };
  expect(section(spec, 'go -h', 'Global options').match(/(?<=^ {2})--\S+/gm)).toEqual([
    '--config',
    '--profile',
  ]);
});

test('help names the default files, even with no flag for others', () => {
  const flags = {
    names: false,
    noConfig: false,
    printConfig: false,
    configTemplate: false,
    explainConfig: false,
  };
  expect(section({ config: { ...flags, files: ['~/.apprc', 'app.toml'] } }, '-h', 'Config files')).toBe(
    'Config files:\n  Read if present, and the later wins:\n    ~/.apprc\n    app.toml',
  );
});

test('help names the places that are searched, and the files found there', () => {
  const text = section({ config: { discover: true } }, '-h', 'Config files', {
    env: { XDG_CONFIG_HOME: '/own' },
    files: { '.apprc': '' },
  });
  expect(text).toContain('\n    /own/app/config.*\n    app.*, .app.*, .apprc, ');
  expect(text).toContain('\n  Found: .apprc\n');
});

test('an example is never wrapped, and what it does stands over it', () => {
  const long = `app ${'--tag x '.repeat(9)}done`;
  const spec = { help: { width: 40 }, examples: [long, { command: 'app -q', description: 'Say less' }] };
  expect(section(spec, '-h', 'Examples')).toBe(`Examples:\n  ${long}\n  # Say less\n  app -q`);
  expect(() => defineApp({ name: 'app', examples: [{ run: 'app' }] })).toThrow(
    'examples: expected a list of command lines',
  );
});

test('a deprecated command says so in help, and warns when it is used', () => {
  const spec = { commands: { gc: { description: 'Tidy', deprecated: 'use prune' } } };
  expect(section(spec, '-h', 'Commands')).toMatch(/gc +Tidy \(deprecated: use prune\)$/);
  expect(parse(spec, 'gc -h').text).toContain('\n\nTidy (deprecated: use prune)\n\n');
  expect(brief(ok(spec, 'gc').warnings)).toEqual(['the command "gc" is deprecated: use prune']);
});
