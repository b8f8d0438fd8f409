import { once } from 'node:events';
import { Duplex } from 'node:stream';
import { describe, expect, test } from 'vitest';
import { folderWith, node } from '../support.js';
import { allowEditing, SAY, shellOf } from './support.js';

/** All that a session sends back for some input. */
async function replyTo(shell, input, options = {}) {
  let reply = '';
  const stream = new Duplex({
    read() {},
    write(chunk, _, done) {
      reply += chunk;
      done();
    },
  });
  stream.push(input);
  stream.push(null);
  await shell.serve(stream, options);
  if (!stream.writableFinished) await once(stream, 'finish');
  return reply;
}

describe('a connection without files', () => {
  const shell = shellOf(
    {
      envPrefix: 'APP',
      responseFiles: true,
      config: { discover: true, profiles: true, command: true, files: ['hush.toml'] },
      options: {
        port: { type: 'int' },
        token: { secret: true },
        home: { default: () => 'hush-computed' },
      },
      commands: {
        say: SAY,
        open: { options: { path: { names: 'path', type: 'path', exists: 'file' } } },
        bug: { run: () => undefined.length },
      },
    },
    { shellEscape: true },
  );
  const sound = { 'hush.toml': 'home = "hush"\n[profile.hush]', 'hush/file': '' };
  const SERVERS = [
    { files: sound, env: { HUSH_NAME: 'hush', APP_PORT: '1' } },
    { files: { ...sound, '.app.toml': 'port = 2', there: '' }, env: { ARGVC_DEBUG: '1', X: 'hush' } },
  ];
  const ask = (line, { files, env }, options = {}) => {
    const cwd = folderWith(files);
    return replyTo(shell, `${line}\n`, { host: { cwd, env: { HOME: `${cwd}/hush`, ...env } }, ...options });
  };

  test.each([
    'help',
    'help say',
    '--help',
    '--help-all',
    '?',
    '--config-template',
    '--print-config',
    '--explain-config',
    '--profile none say',
    '--config there say',
    'config list',
    'config path',
    'config set port 3',
    'open there',
    'open ~/file',
    'source ~/file',
    'say @there',
    'say $X',
    'say $HUSH_NAM',
    'set',
    'history',
    'bug',
    '!ls',
  ])('gets the same reply to %s from any server', async (line) => {
    const [first, second] = await Promise.all(SERVERS.map((server) => ask(line, server)));
    expect(first).toBe(second);
    expect(first.replace('hush.toml', '').replace(line, '')).not.toMatch(/hush\b|argvc-test|\.ts:\d/);
  });

  test.each([
    [{ 'hush.toml': 'port = "hush"' }, {}],
    [{ 'hush.toml': 'port = ' }, {}],
    [{}, { APP_PORT: 'hush' }],
    [{}, { APP_TOKEN_FILE: 'hush' }],
  ])('is not told what is wrong with the settings %j %j', async (files, env) => {
    const reply = await ask('say hi', { files, env });
    expect(reply).toContain("the server's own settings do not allow this command");
    expect(reply).not.toMatch(/hush|APP_/);
  });

  test('has no ! even with files and programs', async () => {
    const reply = await ask('!echo $((6 * 7))', SERVERS[0], { files: true, programs: true });
    expect(reply).toContain('! works only');
    expect(reply).not.toContain('42');
  });
});

test('Ctrl-C from an editing client stops the command, and the session goes on', async () => {
  allowEditing();
  const wait = { run: ({ signal }) => once(signal, 'abort') };
  const reply = await replyTo(shellOf({ commands: { wait, say: SAY } }), 'wait\r\x03say on\r', {
    editing: true,
    host: { env: { NO_COLOR: '1' } },
  });
  expect(reply).toMatch(/error: interrupted.*\non\r\n/s);
});

describe('a connection cannot fill the memory', () => {
  const SERVER = `
    import { Duplex, Readable } from 'node:stream';
    import { defineApp } from 'argvc';
    import { defineShell } from 'argvc/shell';
    import lines from './lines.mjs';
    let refusal;
    const write = (chunk, _, done) => done(void (refusal ??= /error: (.*)/.exec(chunk)?.[1]));
    const untilRefused = function* () { for (const line of lines()) if (refusal) return; else yield line; };
    const input = Readable.from(untilRefused(), { objectMode: false });
    const stream = new Duplex({ read: () => input.resume(), write });
    input.on('data', (data) => stream.push(data) || input.pause()).on('end', () => stream.push(null));
    const say = { options: { words: { names: 'words', list: true } } };
    await defineShell(defineApp({ name: 'app', commands: { say } })).serve(stream);
    console.log(refusal);
    input.destroy();`;
  const doubled = `yield 'set v xxxxxxxx\\n' + 'set v $v$v\\n'.repeat(14);`;

  test.each([
    ['a variable that doubles', `yield 'set v x\\n' + 'set v $v$v\\n'.repeat(40);`],
    ['many large variables', `${doubled} for (let i = 0; i < 99; i++) yield 'set w' + i + ' $v\\n';`],
    ['many small variables', `for (let i = 0; ; i++) yield 'set w' + i + ' 1\\n';`],
    ['many aliases', `for (let i = 0; ; i++) yield 'alias w' + i + ' a'.repeat(999) + '\\n';`],
    ['a variable used often', `${doubled} yield 'say' + ' $v'.repeat(20000) + '\\n';`],
    ['many listings', `${doubled} yield 'set;'.repeat(9999) + '\\n';`],
    ['continued lines', `for (;;) yield 'say x \\\\\\n';`],
    ['a line without an end', `for (;;) yield 'x'.repeat(999);`],
  ])('with %s', (_, body) => {
    const files = { 'server.mjs': SERVER, 'lines.mjs': `export default function* () { ${body} }` };
    const { stdout, stderr } = node(['--max-old-space-size=128', 'server.mjs'], { files });
    expect(stderr).toBe('');
    expect(stdout).toMatch(/limit is|longer than/);
  });

  test('with many empty lines from a client that edits', { timeout: 60_000 }, () => {
    const files = {
      'server.mjs': SERVER.replace('.serve(stream)', '.serve(stream, { editing: true })'),
      'lines.mjs': `export default function* () { yield '\\n'.repeat(20000) + 'last\\n'; }`,
    };
    const { stdout, stderr } = node(['--max-old-space-size=48', 'server.mjs'], {
      files,
      env: { NO_COLOR: '1' },
    });
    expect(stderr).toBe('');
    expect(stdout).toContain('unknown command "last"');
  });
});
