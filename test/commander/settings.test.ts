import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { describe, expect, it } from 'vitest';
import { withConfig } from '../../src/commander/index.js';
import { folderWith, node } from '../support.js';
import { headlines, parse, parseIn } from './support.js';

/** Runs a program that is made with the given settings, in a folder that is also the user's home. */
function web(config, line, { files, env, major = 'commander', cwd = folderWith(files) } = {}) {
  const source = `
    const { Command } = require(require.resolve('${major}', { paths: [require.resolve('argvc/package.json')] }));
    const program = new Command('web').option('--port <n>', 'port', Number).option('--host <h>').option('--hook <c>');
    require('argvc/commander').withConfig(program, ${JSON.stringify(config)});
    const { port, host, hook } = program.parse(['node', 'web', ...process.argv.slice(1)]).opts();
    console.log(JSON.stringify({ port, host, hook }));`;
  const home = { HOME: cwd, XDG_CONFIG_HOME: join(cwd, 'user') };
  return node(['-e', source, '--', ...line.split(' ').filter(Boolean)], { cwd, env: { ...home, ...env } });
}

describe.each(['commander2', 'commander7', 'commander'])('settings on %s', (major) => {
  const files = { 'user/web/config.toml': 'host = "u"\nport = 1', 'web.yaml': 'port: 2' };

  it("finds the user's file and the project's", () => {
    expect(web({ discover: true }, '', { files, major }).stdout).toBe('{"port":2,"host":"u"}\n');
  });

  it('names the places and the files in help, and lists the config command', () => {
    const { stdout } = web({ discover: true, command: true }, '--help', { files, major });
    expect(stdout).toMatch(/--config <file> +read a config file/);
    expect(stdout).toMatch(/\n {2}config +get, set and list settings\n/);
    expect(stdout).toContain('/etc/web/config.*');
    expect(stdout).toMatch(/user\/web\/config\.toml\b.*\bweb\.yaml/);
  });

  it('edits the project file while a value is bad', () => {
    const cwd = folderWith({ 'web.toml': '# ours\nprot = 1\n' });
    const run = (line) => web({ discover: true, command: true }, line, { cwd, major });
    expect(run('config set port 90').status).toBe(0);
    expect(readFileSync(join(cwd, 'web.toml'), 'utf8')).toBe('# ours\nprot = 1\nport = 90\n');
    expect(run('config get port')).toMatchObject({ status: 0, stdout: '90\n' });
    expect(run('config get host')).toMatchObject({ status: 1, stdout: '' });
    expect(run('config set hots x').stderr).toContain('did you mean "host"?');
  });
});

it('explains which files were read', () => {
  const { stdout } = web({ discover: true }, '--explain-config', { files: { '.webrc': 'port = 2' } });
  expect(stdout).toContain('Files read:\n  .webrc\n');
  expect(stdout).toContain('Places searched:');
});

it('switches profile by flag and by variable', () => {
  const config = { files: ['web.toml'], profiles: true, envPrefix: 'WEB' };
  const files = { 'web.toml': 'port = 1\n[profile.prod]\nport = 443' };
  expect(web(config, '--profile prod', { files }).stdout).toBe('{"port":443}\n');
  expect(web(config, '', { files, env: { WEB_PROFILE: 'prod' } }).stdout).toBe('{"port":443}\n');
  expect(web(config, '--profile prdo', { files }).stderr).toContain('did you mean "prod"?');
});

it('lets only a named file set a trusted option', () => {
  const config = { discover: true, options: { hook: { configurable: 'trusted' } } };
  const files = { 'web.toml': 'hook = "rm"' };
  expect(web(config, '', { files }).stderr).toContain(
    "web.toml:1:1: error: hook cannot be set by a project's file",
  );
  expect(web(config, '--config web.toml', { files }).stdout).toBe('{"hook":"rm"}\n');
});

describe('a secret', () => {
  function login(fields = { 'login.apiToken': { secret: true } }) {
    const program = new Command('web');
    program
      .command('login')
      .addOption(new Option('--api-token <t>').env('TEST_TOKEN').makeOptionMandatory())
      .action(() => {});
    return withConfig(program, { options: fields });
  }
  const inFile = () => ({ TEST_TOKEN_FILE: join(folderWith({ token: 's3cret\n' }), 'token') });

  it('is read from the file that X_FILE names, and stays out of rawArgs', () => {
    const program = login();
    expect(parse(program, 'login', inFile()).status).toBe(0);
    const [command] = program.commands;
    expect([command.opts().apiToken, command.getOptionValueSource('apiToken')]).toEqual(['s3cret', 'env']);
    expect(program.rawArgs).toEqual(['login']);
  });

  it('comes from X if that is set too', () => {
    const program = login();
    parse(program, 'login', { ...inFile(), TEST_TOKEN: 'plain' });
    expect(program.commands[0].opts()).toEqual({ apiToken: 'plain' });
  });

  it('is reported if its file is missing', () => {
    expect(parse(login(), 'login', { TEST_TOKEN_FILE: '/no/such' }).stderr).toContain('TEST_TOKEN_FILE');
  });

  it('is masked in an explanation and an error', () => {
    const files = { 'a.toml': 'login = { api-token = "s3cret", x = 1 }' };
    expect(parse(login(), 'login --api-token s3cret --explain-config').stdout).toMatch(/apiToken +\*+/);
    const { stderr } = parseIn(files, login(), 'login --config @a.toml');
    expect(stderr).toContain('unknown key "x"');
    expect(stderr).not.toContain('s3cret');
  });

  it('must be an option of the program', () => {
    expect(() => parse(login({ token: { secret: true } }), 'login')).toThrow(
      'options.token: the program has no such',
    );
    expect(() => login({ token: { secert: true } })).toThrow('options.token: give secret');
  });
});

it('gives each option a variable under envPrefix, below what is typed', () => {
  const program = withConfig(new Command().option('--port <n>').option('--open').option('--tag <t...>'), {
    envPrefix: 'TEST',
  });
  parse(program, '--port 2', { TEST_PORT: '1', TEST_OPEN: 'yes', TEST_TAG: 'a,b' });
  expect(program.opts()).toEqual({ port: '2', open: true, tag: ['a', 'b'] });
  expect(program.getOptionValueSource('open')).toBe('env');
});

it("words errors and help in the program's messages", () => {
  const messages = {
    error: () => 'Fehler',
    unknownKey: ({ key }) => `${key}?`,
    describeConfig: () => 'Datei lesen',
  };
  const program = withConfig(new Command(), { messages });
  expect(program.helpInformation()).toMatch(/--config <file> +datei lesen/);
  expect(headlines(parseIn({ 'a.toml': 'x = 1' }, program, '--config @a.toml').stderr)).toEqual([
    'a.toml:1:1: Fehler: x?',
  ]);
});
