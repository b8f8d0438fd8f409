import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import { describe, expect, it } from 'vitest';
import { withConfig } from '../../src/commander/index.js';
import { isInstalled, terminal } from '../complete/terminal.js';
import { folderWith, ROOT } from '../support.js';
import { OLD_VERSIONS, parse, VERSIONS } from './support.js';

const offered = (program, ...words) =>
  parse(program, ['__complete', ...words])
    .stdout.replace(/\t.*/g, '')
    .trim()
    .split('\n')
    .join(' ');

describe.each([...OLD_VERSIONS, ...VERSIONS])('completion on %s', (_, commander) => {
  const web = () => {
    const program = new commander.Command('web').option('--port <n>', 'the port').option('--no-color');
    program.command('serve').option('--poll').action(expect.unreachable);
    program.command('status').action(expect.unreachable);
    return withConfig(program, { completion: true });
  };

  it("offers commands, a command's options, its parent's and ours", () => {
    expect(offered(web(), 's')).toBe('serve status :4');
    expect(offered(web(), 'serve', '--p')).toBe('--poll --port --print-config :4');
    expect(offered(web(), '--no-')).toBe('--no-color --no-config :4');
  });

  it('prints a script, and lists its flag in help', () => {
    expect(parse(web(), '--completion bash')).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/complete .*_argvc_web/),
    });
    expect(parse(web(), '--completion csh').stderr).toContain('bash, zsh');
    expect(parse(web(), '--help').stdout).toContain('--completion <shell>');
  });
});

describe('completion', () => {
  const web = (config = {}) => {
    const program = new Command('web').addOption(new Option('--color [when]').choices(['always', 'never']));
    program.command('serve', { isDefault: true }).argument('[root]').option('--poll');
    program.command('status');
    program.command('secret', { hidden: true });
    return withConfig(program, { completion: true, ...config });
  };

  it("offers the choices of an optional value, also of a parent's option", () => {
    expect(offered(web(), '--color', 'a')).toBe('always :4');
    expect(offered(web(), 'status', '--color=')).toBe('always never :4');
  });

  it('offers commands beside the options of the default one, until that has an argument', () => {
    expect(offered(web(), 's')).toBe('serve status :4');
    expect(offered(web(), '--po')).toBe('--poll :4');
    expect(offered(web(), 'www', 's')).toBe(':4');
  });

  it('offers the help command, and commands after it', () => {
    expect(offered(web(), 'h')).toBe('help :4');
    expect(offered(web(), 'help', 'st')).toBe('status :4');
  });

  it("keeps a parent's options before the command where commander does", () => {
    expect(offered(web().enablePositionalOptions(), 'status', '--col')).toBe(':4');
  });

  it('leaves files to the shell where a program takes undeclared arguments', () => {
    const program = () => withConfig(new Command('cat'), { completion: true });
    expect(offered(program(), 'a')).toBe(':4');
    expect(offered(program().allowExcessArguments(), 'a')).toBe(':0');
  });

  it('offers the keys of the config command', () => {
    expect(offered(web({ discover: true, command: true }), 'config', 'set', 'serve.p')).toBe('serve.poll :4');
  });

  it("gives way to the program's own --completion", () => {
    const program = () => web().option('--completion');
    expect(parse(program(), '--completion')).toMatchObject({ status: 0, stdout: '' });
    expect(parse(program(), '--shell-completion fish').stdout).toContain('complete');
  });

  it('is off unless asked for', () => {
    const program = web({ completion: false });
    parse(program, '__complete');
    expect(program.commands[0].args).toEqual(['__complete']);
  });
});

const PROGRAM = `#!${process.execPath}
const { Command, Option } = require(${JSON.stringify(join(ROOT, 'node_modules/commander'))});
const program = new Command('web').addOption(new Option('--level <level>').choices(['debug', 'info']));
program.command('serve').option('--workers <n>').action((_, command) => {
  console.log('got', JSON.stringify(command.optsWithGlobals()));
});
require('argvc/commander').withConfig(program, { completion: true }).parse();
`;

for (const [command, setup] of [
  ['bash --norc --noprofile', 'source <(web --completion bash)'],
  ['zsh -f', 'autoload -Uz compinit; compinit -u; source <(web --completion zsh)'],
  ['fish --no-config --private', 'set fish_autosuggestion_enabled 0; web --completion fish | source'],
]) {
  const [name, ...flags] = command.split(' ');

  it.skipIf(!isInstalled('tmux') || !isInstalled(name))(`Tab completes a line in ${name}`, async () => {
    const folder = folderWith({ 'bin/web': PROGRAM, 'my site.toml': '[serve]\nworkers = 3' });
    chmodSync(join(folder, 'bin/web'), 0o755);
    const shell = terminal([name, ...flags], folder, { PATH: `${join(folder, 'bin')}:${process.env.PATH}` });
    await shell.shows(/\S/);
    shell.type(`${setup}; web serve\r`);
    await shell.shows(/got \{\}\s*\n\S/);
    shell.type('web se\t--l\td\t--config my\t\r');
    const [, values] = await shell.shows(/got (\{".*\})/);
    expect(JSON.parse(values)).toEqual({ level: 'debug', workers: '3' });
  });
}
