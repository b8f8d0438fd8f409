import { describe, expect, it } from 'vitest';
import { fromCommander, withConfig } from '../../src/commander/index.js';
import { compile, toArgv } from '../../src/compile/index.js';
import { brief, fakeHost, folderWith } from '../support.js';
import { VERSIONS, watch, wholeNumber } from './support.js';

describe.each(VERSIONS)('scripts for a program of %s', (_, commander) => {
  function tool(prepare = (program) => program) {
    const calls = [];
    const program = new commander.Command('app')
      .option('-p, --port <n>', '', wholeNumber(commander))
      .option('--def <d>', '', (text, all) => all.push(text) && all, [])
      .option('--tls [cert]')
      .hook('preSubcommand', () => calls.push('hook'));
    const serve = program.command('serve [root]').option('--open').addHelpText('after', 'Enjoy.');
    serve.action((root) => calls.push(structuredClone({ root, ...serve.optsWithGlobals() })));
    program.command('fail <how>').action(async (how) => {
      if (how === 'throw') throw new Error('no luck');
      if (how === 'error') program.error('gave up', { exitCode: 3 });
      process.exitCode = 4;
    });
    const app = fromCommander(prepare(program));
    const compiled = (files, config) => {
      const host = fakeHost({ files });
      return { ...compile(app, Object.keys(files)[0], { host, config }), printed: host.printed };
    };
    return { program, app, calls, compiled };
  }
  const actions = (calls) => calls.filter((call) => call !== 'hook');

  it('are checked without running an action or hook', () => {
    const { compiled, calls } = tool();
    const script =
      'serve -p x\nserv\nserve --opne\nserve --open=1\nserve a b\nfail\n--port 1\nserve -p\nserve';
    expect(brief(compiled({ 'a.cli': script }).diagnostics)).toEqual([
      'a.cli:1:10 -p: "x" is refused: Not a whole number.',
      'a.cli:2:1 unknown command "serv"; did you mean "serve"?',
      'a.cli:3:7 unknown option "--opne"; did you mean "--open"?',
      'a.cli:4:7 --open takes no value',
      'a.cli:5:9 unexpected argument "b"',
      'a.cli:6:1 fail: the argument <how> is required',
      'a.cli:7:1 app needs a command; use serve or fail',
      'a.cli:8:7 -p needs a value',
    ]);
    expect(calls).toEqual([]);
  });

  it('run through commander, each line from the same defaults', async () => {
    const { compiled, calls } = tool();
    expect((await compiled({ 'a.cli': 'serve --def a --open\nserve www --def b' }).run()).status).toBe(0);
    expect(calls).toEqual(['hook', { def: ['a'], open: true }, 'hook', { def: ['b'], root: 'www' }]);
  });

  it.each([
    ['throw', 1, 'no luck'],
    ['error', 3, 'the command ended with status 3'],
    ['exitCode', 4, 'the command ended with status 4'],
  ])('stop at an action that fails by %s', async (how, expected, message) => {
    const { program, compiled, calls } = tool();
    program.configureOutput({ writeErr: () => {} });
    const { status, diagnostics } = await compiled({ 'a.cli': `\nfail ${how}\nserve` }).run();
    expect([status, ...brief(diagnostics)]).toEqual([expected, `a.cli:2:1 ${message}`]);
    expect([actions(calls), process.exitCode]).toEqual([[], undefined]);
  });

  it('wait for an executable subcommand, and take its status', async () => {
    const folder = folderWith({ 'child.mjs': 'process.exitCode = Number(process.argv[3]);' });
    const { compiled } = tool((program) =>
      program.executableDir(folder).command('child', 'a program', { executableFile: 'child.mjs' }),
    );
    const { status, diagnostics } = await compiled({ 'a.cli': 'child --status 0\nchild --status 5' }).run();
    expect([status, diagnostics[0].line]).toEqual([5, 2]);
  });

  it("print commander's own help", async () => {
    const { program, compiled } = tool();
    const elsewhere = watch(program);
    const { run, printed } = compiled({ 'a.cli': 'help serve' });
    await run();
    expect(printed.stdout).toMatch(/^Usage: app serve \[options\] \[root\]\n.*Enjoy\.\n$/s);
    expect(elsewhere.stdout).toBe('');
  });

  describe.each([
    ['without withConfig', undefined],
    ['after withConfig', withConfig],
  ])('%s', (_, prepare) => {
    const files = {
      'a.cli': 'serve\nserve x -p 2',
      'a.toml': 'port = 1\n[serve]\nroot = "www"\nopen = false',
    };

    it('compile with the values of a config file spelt out', () => {
      const { commands } = tool(prepare).compiled(files, ['a.toml']);
      expect(commands.map(({ argv }) => argv.join(' '))).toEqual(['--port=1 serve www', 'serve x -p 2']);
    });

    it('run with the values of a config file', async () => {
      const { compiled, calls } = tool(prepare);
      await compiled(files, ['a.toml']).run();
      expect(actions(calls)).toEqual([
        { port: 1, root: 'www', open: false, def: [] },
        { port: 2, root: 'x', open: false, def: [] },
      ]);
    });

    it('may be a config file', async () => {
      const { compiled, calls } = tool(prepare);
      const { commands, run } = compiled({
        'a.toml': 'tls = true\n[[serve]]\nopen = true\n[[serve]]\nroot = "-b"',
      });
      expect(commands.map(({ argv }) => argv.join(' '))).toEqual(['serve --tls --open', 'serve --tls -- -b']);
      await run();
      expect(actions(calls)).toEqual([
        { tls: true, open: true, def: [] },
        { tls: true, root: '-b', def: [] },
      ]);
    });
  });

  it('may name a file on a line once the program has withConfig', async () => {
    const { compiled, calls } = tool(withConfig);
    await compiled({ 'a.cli': 'serve --config a.toml\nserve', 'a.toml': 'def = ["a"]' }).run();
    expect(actions(calls)).toEqual([{ def: ['a'] }, { def: [] }]);
  });

  it('give results that turn back into arguments', () => {
    const result = tool().app.parse(['serve', '--tls', 'true', '-p07', '--', '-x'], fakeHost());
    expect(result.values).toEqual({ port: 7, tls: 'true', def: [] });
    expect(toArgv(result)).toEqual(['--tls=true', '--port=07', 'serve', '--', '-x']);
  });
});
