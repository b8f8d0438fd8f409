import { Command as Command14 } from 'commander';
import { describe, expect, it } from 'vitest';
import { fromCommander, withConfig } from '../../src/commander/index.js';
import { headlines, parse, parseIn, VERSIONS, wholeNumber } from './support.js';

describe.each(VERSIONS)('the config flags on %s', (_, commander) => {
  const { Command, Option } = commander;
  function web(config) {
    const program = new Command('web')
      .version('1.2')
      .addOption(
        new Option('-p, --port <n>', 'where to listen')
          .argParser(wholeNumber(commander))
          .default(80)
          .env('TEST_PORT'),
      )
      .addOption(new Option('--level <l>').choices(['info', 'warn']))
      .addOption(new Option('--quiet').implies({ level: 'warn' }));
    program
      .command('serve')
      .requiredOption('--size <s>', '', (text) => ({ bytes: Number.parseInt(text, 10) * 1000 }))
      .option('--tls [cert]')
      .action(() => {});
    return withConfig(program, config);
  }

  it('report every error of the files at once, through program.error', () => {
    const { status, code, stdout, stderr } = parseIn(
      { 'a.toml': 'port = "x"\nlevel = "loud"\n[serve]\nsise = 1' },
      web(),
      '--config @a.toml serve',
    );
    expect({ status, code, stdout }).toEqual({ status: 1, code: 'argvc.invalid-value', stdout: '' });
    expect(headlines(stderr)).toEqual([
      'a.toml:1:8: error: port: "x" is refused: Not a whole number.',
      'a.toml:2:9: error: level: "loud" is refused: Allowed choices are info, warn.',
      'a.toml:4:1: error: unknown key "sise" in [serve]; did you mean "size"?',
    ]);
  });

  it('leave the mistakes of the command line to commander', () => {
    const codeOf = (line) => parseIn({ 'a.toml': 'port = 1' }, web(), line).code;
    expect(codeOf('--config @a.toml serve')).toBe('commander.missingMandatoryOptionValue');
    expect(codeOf('--config @a.toml serve --size 1 --port x')).toBe('commander.invalidArgument');
    expect(codeOf('--config @a.toml serv')).toBe('commander.unknownCommand');
    expect(codeOf('serve --config')).toBe('commander.optionMissingArgument');
  });

  it('print warnings and go on', () => {
    const { status, stderr } = parseIn(
      { 'a.toml': 'zzz = 1' },
      web({ extras: 'warn' }),
      '--config @a.toml serve --size 1',
    );
    expect([status, ...headlines(stderr)]).toEqual([0, 'a.toml:1:1: warning: unknown key "zzz"']);
  });

  it('do not let a broken or missing file stand in the way of help and the version', () => {
    expect(parseIn({ 'a.toml': '[' }, web(), '--config @a.toml serve --help').stdout).toMatch(
      /^Usage: web serve/,
    );
    expect(parse(web({ required: true }), '--version').stdout).toBe('1.2\n');
    expect(parse(web({ required: true }), 'serve').stderr).toBe(
      'error: a config file is required: give --config\n',
    );
  });

  it('are listed in help', () => {
    const help = web({ names: '-c,--config', explainConfig: false }).helpInformation();
    expect(help).toMatch(/-c, --config <file> +read a config file/);
    expect(help).toContain('--print-config[=format]');
    expect(help).not.toContain('--explain-config');
  });

  it('print what was given, and not what a parser made of it', () => {
    const { status, code, stdout } = parse(web(), '--print-config serve --size 2k --tls', {
      TEST_PORT: '90',
    });
    expect({ status, code }).toEqual({ status: 0, code: 'argvc.output' });
    expect(stdout).toBe('port = 90\n\n[serve]\nsize = "2k"\ntls = true\n');
  });

  it('print the text "true" apart from an option that stands alone', () => {
    expect(JSON.parse(parse(web(), 'serve --tls true --print-config=json').stdout)).toEqual({
      serve: { tls: 'true' },
    });
  });

  it('print a lone negation under the name that it negates', () => {
    expect(
      parse(withConfig(new Command().option('--no-dry-run')), '--no-dry-run --print-config').stdout,
    ).toBe('dry-run = false\n');
  });

  it('print nothing for a line that is wrong', () => {
    expect(parse(web(), '--port x --print-config')).toMatchObject({
      status: 1,
      stdout: '',
      stderr: 'error: --port: "x" is refused: Not a whole number.\n',
    });
  });

  it('print a template with descriptions and defaults', () => {
    const { stdout } = parse(web(), '--config-template');
    expect(stdout).toContain('# where to listen\n# (env: TEST_PORT)\n# port = 80\n');
    expect(stdout).toContain('[serve]');
    expect(stdout).not.toContain('version');
  });

  it('explain where each value came from, an implied one too', () => {
    const { stdout } = parseIn(
      { 'a.toml': 'port = 1\nquiet = true' },
      web(),
      '--config @a.toml -p 2 --explain-config',
    );
    expect(
      stdout
        .trim()
        .split('\n')
        .map((row) => row.split(/ {2,}/)),
    ).toEqual([
      ['KEY', 'VALUE', 'FROM', 'OVERRIDES'],
      ['port', '2', 'command line', 'a.toml:1 (1)'],
      ['level', '"warn"', 'a.toml:2'],
      ['quiet', 'true', 'a.toml:2'],
    ]);
  });

  it('rename a companion that a subcommand owns', () => {
    const program = new Command().option('--port <n>');
    program.command('db').command('pack').option('--print-config');
    expect(parse(withConfig(program), '--port 1 --print-settings').stdout).toBe('port = "1"\n');
  });

  it('become --settings if the program declares --config later', () => {
    const program = withConfig(new Command()).option('-c, --config <file>').option('--port <n>');
    parseIn({ 'a.toml': 'port = 1' }, program, '--config rules.js --settings @a.toml');
    expect(program.opts()).toStrictEqual({ config: 'rules.js', port: '1' });
  });

  it("can be renamed to leave a program's own --config alone", () => {
    const program = withConfig(new Command().option('--config <name>').option('-v').option('--port <n>'), {
      names: '-s,--settings',
    });
    parseIn({ 'a.toml': 'port = 1\nconfig = "release"' }, program, '-vs @a.toml');
    expect(program.opts()).toStrictEqual({ config: 'release', port: '1', v: true });
  });

  it('are added only once, only to a top command, and only with sound settings', () => {
    expect(() => withConfig(web())).toThrow('already been called');
    expect(() => withConfig(new Command().command('sub'))).toThrow('takes the top command');
    expect(() => withConfig(new Command(), { file: ['a'] })).toThrow('did you mean "files"?');
    expect(() => withConfig(new Command(), { extras: 'keep' })).toThrow('use warn or ignore');
  });
});

it('refuses to print a count that starts again from a negation', () => {
  const program = new Command14('app')
    .option('-v, --verbose', '', (_, count) => count + 1, 2)
    .option('--no-verbose');
  withConfig(program);
  const print = (line) => fromCommander(program).parse(['--print-config', ...line.split(' ')]).text;
  expect(print('-v')).toBe('verbose = 1\n');
  expect(print('--no-verbose -v')).toContain('cannot hold a count that starts again at --no-verbose');
});
