import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { withConfig } from '../../src/commander/index.js';
import { folderWith } from '../support.js';
import { headlines, parse, parseIn, VERSIONS } from './support.js';

describe.each(VERSIONS)('subcommands and arguments on %s', (_, { Command }) => {
  function tool(prepare = (program) => program, config = {}) {
    const calls = [];
    const record = (...given) =>
      calls.push({ args: given.at(-1).processedArgs, ...given.at(-1).optsWithGlobals() });
    const program = withConfig(prepare(new Command('app').option('--port <n>')), config);
    program.command('copy <from> [to]').alias('cp').option('--force').action(record);
    program
      .command('db')
      .option('--host <h>')
      .command('pack [files...]')
      .option('--level <n>')
      .action(record);
    const run = (toml, line) => ({ ...parseIn({ 'a.toml': toml }, program, line), call: calls.pop() });
    return { program, calls, record, run };
  }
  const NESTED = 'port = 1\n[db]\nhost = "h"\n[db.pack]\nlevel = 9\nfiles = ["a", "--b"]';
  const PACKED = { port: '1', host: 'h', level: '9', args: [['a', '--b']] };

  it('sections reach nested commands', () => {
    expect(tool().run(NESTED, '--config @a.toml db pack').call).toStrictEqual(PACKED);
  });

  it('a file named after a subcommand reaches the commands above it, under positional options too', () => {
    const { program, run } = tool((each) => each.enablePositionalOptions());
    let seen: unknown;
    program.hook('preSubcommand', () => {
      seen = program.opts().port;
    });
    expect(run(NESTED, 'db pack --config @a.toml').call).toStrictEqual(PACKED);
    expect(seen).toBe('1');
  });

  it('a section reaches the default command', () => {
    const { program, record, run } = tool();
    program.command('serve [root]', { isDefault: true }).action(record);
    expect(run('[serve]\nroot = "db"', '--config @a.toml').call).toEqual({ args: ['db'] });
  });

  it('a file fills only the arguments that were not typed', () => {
    const { run } = tool();
    const toml = '[copy]\nfrom = "a"\nto = "b"';
    expect(run(toml, '--config @a.toml cp').call).toEqual({ args: ['a', 'b'] });
    expect(run(toml, '--config @a.toml cp x').call).toEqual({ args: ['x', 'b'] });
    expect(run(toml, '--config @a.toml cp x --force y').call).toEqual({ args: ['x', 'y'], force: true });
    expect(run(NESTED, '--config @a.toml db pack z').call.args).toEqual([['z']]);
  });

  it('an argument never slides into the place of one before it', () => {
    const { stderr } = tool().run('[copy]\nto = "b"', '--config @a.toml copy');
    expect(headlines(stderr)).toEqual([
      'a.toml:2:1: error: to needs the argument <from>, which comes before it',
    ]);
  });

  it('an argument follows unknown options that are allowed, and is never a request for help', () => {
    const { program, record, run } = tool();
    program.command('wrap <first> [second]').allowUnknownOption().action(record);
    expect(run('wrap.second = "-h"', '--config @a.toml wrap --odd').call).toEqual({ args: ['--odd', '-h'] });
  });

  it('a default stands in for an earlier argument', () => {
    const { program, record, run } = tool();
    program.command('diff').argument('[old]', '', 'HEAD').argument('[new]').action(record);
    expect(run('diff.new = "b"', '--config @a.toml diff').call).toEqual({ args: ['HEAD', 'b'] });
  });

  it('an argument never picks a subcommand, nor goes to one', () => {
    const { program, record, run } = tool();
    program.argument('[target]').action(record);
    expect(run('target = "t"', '--config @a.toml').call).toEqual({ args: ['t'] });
    expect(run('target = "t"', '--config @a.toml db pack').call).toEqual({ args: [[]] });
    expect(run('target = "db"', '--config @a.toml').stderr).toContain('"db" would be taken for the command');
  });

  it('an option keeps a key that an argument shares', () => {
    const { program, record, run } = tool();
    program.command('cat [file]').option('--file <f>').action(record);
    expect(run('[cat]\nfile = "a"\nfile-argument = "b"', '--config @a.toml cat').call).toEqual({
      file: 'a',
      args: ['b'],
    });
  });

  it('words that are passed through are not read as flags', () => {
    const { program, record, calls } = tool((each) => each.enablePositionalOptions());
    program.command('exec <words...>').passThroughOptions().action(record);
    parse(program, 'exec ls --config x --print-config');
    parse(program, 'copy -- --config x');
    expect(calls).toEqual([
      { args: [['ls', '--config', 'x', '--print-config']] },
      { args: ['--config', 'x'] },
    ]);
  });

  it('nothing is left for the next parse, even by one that failed', () => {
    const { run } = tool();
    run(NESTED, '--config @a.toml db pack');
    expect(run('', 'db pack').call).toStrictEqual({ args: [[]] });
    expect(run(NESTED, '--config @a.toml db pack --port').code).toBe('commander.optionMissingArgument');
    expect(run('', 'db pack').call).toStrictEqual({ args: [[]] });
  });

  it('files outlast an asynchronous hook', async () => {
    const { program, calls } = tool();
    program.hook('preSubcommand', () => new Promise((done) => setImmediate(done)));
    await program.parseAsync(['--config', join(folderWith({ 'a.toml': NESTED }), 'a.toml'), 'db', 'pack'], {
      from: 'user',
    });
    expect(calls).toEqual([PACKED]);
  });

  it('a default file is read unless another is named or --no-config is given', () => {
    const { run } = tool(undefined, { files: [join(folderWith({ 'app.toml': NESTED }), 'app.toml')] });
    expect(run('', 'db pack').call).toEqual(PACKED);
    expect(run('', 'db pack --no-config').call).toStrictEqual({ args: [[]] });
    expect(run('port = 2', 'db pack --config @a.toml').call).toEqual({ port: '2', args: [[]] });
  });
});
