import { statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { defineApp } from '../../src/index.js';
import { fakeHost, folderWith } from '../support.js';
import { namesIn, textOf } from './support.js';

const SPEC = {
  name: 'web',
  style: 'git',
  envPrefix: 'WEB',
  config: { discover: true, profiles: true, command: true },
  options: {
    port: { type: 'int', default: 80 },
    host: { required: true },
    verbose: { type: 'bool' },
    tags: { list: true },
    define: { list: 'table' },
    pin: { type: 'int', secret: true },
    hook: { configurable: 'trusted' },
    owner: { check: async (name) => name !== 'root' || 'is taken' },
  },
  commands: { serve: { options: { root: {} } } },
};
const USER_FILE = '.config/web/config.toml';

/** A home folder, and a way to run the app in `project/src` under it. */
function homeWith(files = {}, spec = SPEC) {
  const home = folderWith({ 'project/src/main.c': '', ...files });
  async function web(line, env = {}) {
    const { stdout, stderr, printed } = fakeHost();
    const host = { stdout, stderr, cwd: join(home, 'project/src'), env: { HOME: home, ...env } };
    return { status: await defineApp(spec).main(line.split(' '), host), ...printed };
  }
  return { home, web };
}

test.each([
  ['project/web.toml', '# ours\nport = 1\n', 'set port 9', '# ours\nport = 9\n'],
  ['project/web.toml', 'port = "bad"\nprot = 1\n', 'set port 9', 'port = 9\nprot = 1\n'],
  ['project/web.toml', '', 'set tags a', 'tags = ["a"]\n'],
  ['project/web.toml', '', 'set owner me', 'owner = "me"\n'],
  ['project/web.toml', '', 'set define A=1 B=2', '[define]\nA = "1"\nB = "2"\n'],
  [
    'project/web.toml',
    'port = 1\n',
    'set --profile prod port 443',
    'port = 1\n\n[profile.prod]\nport = 443\n',
  ],
  ['project/web.toml', 'port = 1\n\n[serve]\nroot = "."\n', 'unset serve', 'port = 1\n'],
  ['project/.web.yaml', 'port: 1\n', 'set serve.root /srv', 'port: 1\nserve:\n  root: /srv\n'],
  [
    'project/package.json',
    '{"name": "p", "web": {"port": 1}}',
    'set port 9',
    '{"name": "p", "web": {"port": 9}}',
  ],
  ['project/pyproject.toml', '[tool.web]\nport = 1\n', 'set host h', '[tool.web]\nport = 1\nhost = "h"\n'],
  ['.config/web/config.json', '{"port": 1}', 'set --user hook x', '{"port": 1, "hook": "x"}'],
  ['project/src/other.ini', 'port=1\n', 'set --config other.ini port 9', 'port=9\n'],
])('in %s with %j, config %s gives %j', async (name, before, words, after) => {
  const { home, web } = homeWith({ [name]: before });
  expect(await web(`config ${words}`)).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(textOf(home, name)).toBe(after);
});

test.each([
  ['set port many', 'port: expected an integer, got "many"'],
  ['set pin s3cret', 'pin: expected an integer, got ***'],
  ['set owner root', 'is taken'],
  ['set prot 1', 'unknown key "prot"; did you mean "port"?'],
  ['set hook x', "hook cannot be set by a project's file"],
  ['set --user --config a.toml port 1', '--user and --config each name a file'],
  ['get prot', 'unknown key "prot"'],
])('config %s is refused', async (words, message) => {
  const { home, web } = homeWith();
  expect(await web(`config ${words}`)).toEqual({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining(message),
  });
  expect([namesIn(home), namesIn(join(home, 'project/src'))]).toEqual([['project'], ['main.c']]);
});

const LAYERED = {
  [USER_FILE]: 'port = 1\npin = 1234\n',
  'project/web.toml': 'port = 2\ntags = ["a", "b c"]\n[serve]\nroot = "r"\n[profile.prod]\nport = 3\n',
};

test.each([
  ['config get port', '2\n'],
  ['config get --user port', '1\n'],
  ['--verbose --profile prod config get port', '3\n'],
  ['config get tags', 'a\nb c\n'],
  ['config get serve', 'serve.root = r\n'],
  ['config get pin', '***\n'],
  ['config list', 'port = 2\ntags = [a, "b c"]\npin = ***\nserve.root = r\n'],
  ['config list --user', 'port = 1\npin = ***\n'],
])('%s prints %j', async (line, stdout) => {
  expect(await homeWith(LAYERED).web(line)).toEqual({ status: 0, stdout, stderr: '' });
});

test('get gives what a run would take: a variable, a default, or nothing', async () => {
  const { web } = homeWith();
  expect((await web('config get port', { WEB_PORT: '5' })).stdout).toBe('5\n');
  expect((await web('config get port')).stdout).toBe('80\n');
  expect(await web('config get host')).toEqual({ status: 1, stdout: '', stderr: '' });
});

test('path names the files that set makes, and one with a secret is private', async () => {
  const { home, web } = homeWith();
  const paths = [join(home, 'project/src/web.toml'), join(home, USER_FILE)];
  expect((await web('config path')).stdout + (await web('config path --user')).stdout).toBe(
    `${paths.join('\n')}\n`,
  );
  await web('config set port 1');
  await web('config set --user pin 1234');
  const usual = statSync(join(home, 'project/src/main.c')).mode;
  expect(paths.map((path) => statSync(path).mode & 0o777)).toEqual([usual & 0o777, 0o600]);
});

test('help and hints know the command', async () => {
  const { web } = homeWith();
  expect((await web('--help')).stdout).toMatch(/^ {2}config +Get, set and list settings$/m);
  expect((await web('help config set')).stdout).toContain('Usage: web config set');
  expect((await web('confg')).stderr).toContain('did you mean "config"?');
});

test("an app's own command of that name wins", async () => {
  const own = { ...SPEC, commands: { config: { run: ({ setExitCode }) => setExitCode(7) } } };
  expect((await homeWith({}, own).web('config --host h')).status).toBe(7);
});

test('a host with files of its own is written through', () => {
  const written = [];
  const writeFile = (path, bytes, mode) => written.push([path, String(bytes), mode]);
  const host = { ...fakeHost({ files: { 'web.toml': 'port = 1\n' } }), writeFile };
  expect(defineApp(SPEC).parse(['config', 'set', 'port', '2'], host)).toMatchObject({
    kind: 'output',
    text: '',
  });
  expect(written).toEqual([['/project/web.toml', 'port = 2\n', 0o666]]);
});
