import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { describe, expect, onTestFinished, test } from 'vitest';
import { defineStore } from '../../src/shell/index.js';
import { folderWith } from '../support.js';
import { dial } from './connection.js';
import { allowEditing, asSeen, jsonLines, SAY, shellOf } from './support.js';

const notes = defineStore({
  name: 'note',
  print: String,
  formats: { text: { read: String, write: String } },
  show: { extension: 'txt', draw: String },
});
const app = {
  config: { files: ['app.toml'] },
  responseFiles: true,
  commands: {
    say: SAY,
    note: {
      options: { text: { names: 'text' } },
      async run(context) {
        await setImmediate();
        notes.in(context).add(context.values.text ?? (await context.session.ask.text('Note')));
      },
    },
    inner: { menu: true },
  },
};
const FILES = {
  'app.toml': 'say.words = ["usual"]',
  private: 'say leaked',
  'other.toml': 'say.words = ["leaked"]',
};

async function listening(options = {}, spec = {}) {
  const cwd = folderWith(FILES);
  const shell = shellOf(app, { stores: [notes], ...spec });
  const sessions = [];
  const host = { cwd, env: { TOKEN: 'leaked', NO_COLOR: '1' } };
  const server = createServer((socket) => sessions.push(shell.serve(socket, { host, ...options })));
  onTestFinished(() => server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const connect = async (prompt) => {
    const client = dial(server.address().port);
    return { ...client, greeting: await client.send('', prompt) };
  };
  return { cwd, sessions, connect };
}

test('two connections at once keep their stores, variables, aliases, menus and questions apart', async () => {
  const { connect } = await listening();
  const [a, b] = [await connect(), await connect()];
  expect(await a.send('set x 1; alias p print; note\n', 'Note: ')).toBe('Note: ');
  expect(await b.send('note from-b; print\n')).toBe('from-b\napp> ');
  expect(await a.send('from-a\n')).toBe('app> ');
  expect(await a.send('inner; store\n')).toBe('note:\n* 0: from-a\napp/inner> ');
  expect(await b.send('pwm; say $x\n')).toMatch(/^\/\n.*the variable x is not set/);
  expect(await b.send('p\n')).toContain('unknown command "p"');
  expect(await a.finish('quit\n')).toBe('');
  expect(await b.send('store\n')).toBe('note:\n* 0: from-b\napp> ');
});

describe('unless it is turned on', () => {
  test.each([
    'source private',
    '<private',
    'source -',
    'source app.toml',
    'say @private',
    'say --config other.toml',
    'read_text private',
    'read_text missing',
    'write_text out',
    'show --silent',
    'show --file out',
  ])('%s touches no file', async (line) => {
    const { connect, cwd } = await listening();
    const reply = await (await connect()).send(`note a; ${line}\n`);
    expect(reply).toContain('files are turned off on this connection');
    expect(reply).not.toContain('leaked');
    expect(readdirSync(cwd)).not.toContain('out');
  });

  test('no program starts, even where files are on', async () => {
    const client = await (await listening({ files: true })).connect();
    expect(await client.send('note a; show --program ./none\n')).toContain(
      'programs are turned off on this connection',
    );
  });

  test('no environment variable is read', async () => {
    const client = await (await listening()).connect();
    expect(await client.send('say $TOKEN\n')).toContain('the variable TOKEN is not set');
  });

  test('Tab lists no file', async () => {
    allowEditing();
    const completed = async (files) => {
      const client = await (await listening({ editing: true, files })).connect('G');
      return client.finish('source priv\t');
    };
    expect([await completed(false), await completed(true)]).toEqual([
      'source priv\r\n',
      'source private \r\n',
    ]);
  });

  test("the app's own config file and write_TAG --log still work", async () => {
    const client = await (await listening()).connect();
    expect(await client.send('say; note a; write_text --log\n')).toBe('usual\napp> ');
  });
});

test('files and programs can be turned on', async () => {
  const client = await (await listening({ files: true, programs: true })).connect();
  expect(await client.send('source private; read_text private; print\n')).toBe('leaked\nsay leaked\napp> ');
  expect(await client.send('show --file out --program ./none\n')).toContain('cannot start "./none"');
});

test('a client that sends all its lines and closes still gets every reply', async () => {
  const client = await (await listening({}, { goodbye: 'Bye' })).connect();
  expect(await client.finish('note a\r\nprint\r\n')).toBe('app> a\napp> Bye\n');
});

test('admit decides who gets a prompt, and its password stays out of the log', async () => {
  const admit = async ({ ask }) => (await ask.password('Key')) === 'sesame';
  const { connect, cwd, sessions } = await listening({ admit, log: 'log' }, { welcome: 'Hello' });
  expect(await (await connect('Key: ')).finish('wrong\nsay in\n')).toBe('');
  expect(await (await connect('Key: ')).finish('')).toBe('');
  expect(await (await connect('Key: ')).finish('sesame\nsay sesame\n')).toBe('Hello\napp> sesame\napp> ');
  await Promise.all(sessions);
  expect(jsonLines(readFileSync(join(cwd, 'log'), 'utf8'))).toMatchObject([
    { command: 'say ***', value: ['***'] },
  ]);
});

test('a connection that breaks leaves its menus', async () => {
  const left = [];
  const { connect, sessions } = await listening(
    {},
    { menus: { inner: { exit: ({ name }) => left.push(name) } } },
  );
  const client = await connect();
  await client.send('inner\n');
  client.socket.resetAndDestroy();
  await sessions[0];
  expect(left).toEqual(['inner']);
});

test('a line without end is refused', async () => {
  const client = await (await listening()).connect();
  expect(await client.finish('x'.repeat(70_000))).toBe(
    'app: error: a line is longer than 65536 characters\n',
  );
});

test('with editing, keys are echoed and completed, and lines end in CR LF', async () => {
  allowEditing();
  const client = await (await listening({ editing: true })).connect('G');
  expect(await client.send('sa\t', 'y ')).toBe('say ');
  const reply = await client.finish('a\x1a\r');
  expect(reply).toMatch(/^a\r\na\r\n/);
  expect(asSeen(reply)).toBe('a\na\napp> \n');
});
