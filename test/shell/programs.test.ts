import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { argvc, node, ROOT } from '../support.js';
import { dial } from './connection.js';
import { jsonLines } from './support.js';

const example = (name) => join(ROOT, 'examples', name);

describe('the examples', () => {
  test('stores.mjs spells a number', () => {
    const result = node([example('stores.mjs'), '-c', 'number 5; convert --number_to_str; print -s']);
    expect(result).toMatchObject({ status: 0, stdout: 'five\n', stderr: '' });
  });

  test('router-shell.mjs is set up through its menus, and erases nothing unasked', () => {
    const input = 'conf\nhostname gw\nint eth1\naddress 10.0.0.1 prefix 8\nup\nexit\nexit\nreset\nshow\n';
    expect(
      node([example('router-shell.mjs')], { input })
        .stdout.split('\n')
        .slice(1, 5),
    ).toEqual([
      'gw is configured.',
      'Nothing was erased.',
      'eth0   down mtu 1500 address none',
      'eth1   up   mtu 1500 address 10.0.0.1/8',
    ]);
  });

  test('tcp-shell.mjs serves those who know the password, each with their own stores', async () => {
    const server = spawn(process.execPath, [example('tcp-shell.mjs')], { env: { SHELL_PASSWORD: 'sesame' } });
    onTestFinished(() => server.kill());
    const port = Number(/:(\d+)/.exec(String(await once(server.stdout, 'data')))[1]);
    const [a, b] = [dial(port), dial(port)];
    await Promise.all([a.send('sesame\n'), b.send('sesame\n')]);
    await Promise.all([a.send('number 1\n'), b.send('number 2\n')]);
    expect([await a.send('store -d\n'), await b.send('store -d\n')]).toEqual([
      'number:\n* 0: 1\nstores> ',
      'number:\n* 0: 2\nstores> ',
    ]);
    expect(await dial(port).finish('open\nnumber 3\n')).toBe('Password: Wrong password.\n');
  });
});

test('a shell ends at quit although its input stays open', async () => {
  const child = spawn(process.execPath, [example('stores.mjs')]);
  onTestFinished(() => child.kill());
  child.stdin.write('quit\n');
  expect(await once(child, 'exit')).toEqual([0, null]);
});

describe('argvc shell', () => {
  const files = {
    'spec.toml': 'name = "t"\n[commands.go.options]\nto = {}\nkey = { secret = true }',
    'app.mjs': `import { defineApp } from 'argvc';
      export default defineApp({ name: 't', commands: { hi: { run: async ({ session }) => console.log(await session.ask.text('Who', { default: 'you' })) } } });`,
    script: 'go --to file',
  };

  test('prints the commands of a spec file, in the order given and with secrets masked', () => {
    const args = ['shell', '--spec', 'spec.toml', '-f', 'script', '-c', 'go --to "$(a) b" --key hunter2'];
    expect(argvc(args, { files })).toMatchObject({
      status: 0,
      stdout: "t go --to file\nt go --to '$(a) b' --key '***'\n",
    });
  });

  test("runs a module's handlers", () => {
    expect(argvc('shell --spec app.mjs -en', { files, input: 'hi\n' }).stdout).toBe('[1] t> hi\nyou\n');
  });

  test('runs a module that is a shell with its stores', () => {
    const { stdout, cwd } = argvc([
      'shell',
      '--spec',
      example('stores.mjs'),
      '-l',
      'log',
      '-c',
      'number 7; print',
    ]);
    expect(stdout).toBe('7\n');
    expect(jsonLines(readFileSync(join(cwd, 'log'), 'utf8')).map(({ value }) => value)).toEqual([7, '7']);
  });

  test('fails on bad piped input, in the form that --diagnostics asks for', () => {
    const { status, stderr } = argvc('shell --spec spec.toml --diagnostics json', {
      files,
      input: 'go\nog\n',
    });
    expect(status).toBe(2);
    expect(jsonLines(stderr)).toMatchObject([
      { code: 'unknown-command', file: '<stdin>', line: 2, column: 1 },
    ]);
  });

  test("gives a request's values to a commander program", () => {
    const program = `import { Command } from 'commander';
      const program = new Command('t');
      program.command('go <where>').option('--num <n>', '', Number).action((where, { num }) => console.log(where, num + 1));
      export default program;`;
    const input = '{"command":"go","values":{"where":"-x","num":4}}\n';
    const { stdout } = argvc('shell --spec c.mjs --json', { files: { 'c.mjs': program }, input });
    expect(jsonLines(stdout)).toMatchObject([{ ok: true, output: '-x 5\n' }]);
  });

  test('serves JSON', () => {
    const { stdout } = argvc('shell --spec app.mjs --json', { files, input: '{"command":"hi"}\n' });
    expect(jsonLines(stdout)).toMatchObject([{ ok: true, output: 'you\n' }]);
  });
});

test("argvc compile checks a script's store commands without running them", () => {
  const check = (script) =>
    argvc(['compile', '--check', '--spec', example('stores.mjs'), 's'], { files: { s: script } });
  expect(check('number 1; convert --number_to_str; upper; print')).toMatchObject({ status: 0, stderr: '' });
  expect(check('print --strr').stderr).toContain(
    's:1:7: error: unknown option "--strr"; did you mean "--str"?',
  );
});

test('the main entry point and the command load no shell code until it is used', () => {
  const reached = (file) => {
    const text = readFileSync(join(ROOT, 'dist', file), 'utf8');
    return [
      text,
      ...[...text.matchAll(/(?:from|import)\s*"\.\/([^"]+)"/g)].flatMap(([, next]) => reached(next)),
    ];
  };
  const hasShell = (entry) => reached(entry).some((text) => /node:readline|argvc\.shell/.test(text));
  expect(['index.js', 'cli.js', 'shell.js'].map(hasShell)).toEqual([false, false, true]);
});
