import { expect, test } from 'vitest';
import { defineApp } from '../../src/index.js';
import { errors, fakeHost, folderWith, ok, parse } from '../support.js';

const SPEC = {
  completion: true,
  style: 'git',
  config: { profiles: true, files: ['app.toml'] },
  options: {
    level: { names: '-l,--level', choices: ['debug', 'info'], description: 'How much\tto say\nAnd more' },
    tags: { list: true, delimiter: ',', choices: ['red', 'green'] },
    color: { type: 'bool', default: true },
    port: { type: 'int' },
    title: {},
    root: { type: 'path', exists: 'directory' },
    token: { secret: true, choices: ['hunter2'] },
    trace: { hidden: true },
    tint: { deprecated: true },
  },
  commands: {
    serve: { description: { en: 'Serve files', fr: 'Servir' }, options: { file: { names: 'file' } } },
    remote: { commands: { add: {}, spy: { hidden: true } } },
    secret: { hidden: true },
  },
};
const ask = (line, spec = SPEC, world = {}) => parse(spec, ['__complete', ...line.split(' ')], world).text;

test.each([
  ['s', 'serve\tServe files\n:4\n'],
  ['', 'serve\tServe files\nremote\nhelp\tPrint the help of a command\n:4\n'],
  ['remote a', 'add\n:4\n'],
  ['help ', 'serve\tServe files\nremote\n:4\n'],
  ['help remote ', 'add\n:4\n'],
  ['--le', '--level\tHow much to say\n:4\n'],
  ['serve --le', '--level\tHow much to say\n:4\n'],
  ['--no-col', '--no-color\n:4\n'],
  ['-l ', 'debug\ninfo\n:4\n'],
  ['--level=d', 'debug\n:4\n'],
  ['--tags red,', 'red,green\n:4\n'],
  ['--completion ', 'bash\nzsh\nfish\n:4\n'],
  ['--print-config=t', 'toml\n:4\n'],
  ['--title -- --po', '--port\n:4\n'],
])('%j is completed', (line, reply) => {
  expect(ask(line)).toBe(reply);
});

test.each([
  ['--port ', 4],
  ['--nonesuch=', 4],
  ['nonesuch ', 4],
  ['serve a ', 4],
  ['--title ', 0],
  ['serve ', 0],
  ['serve -- --', 0],
  ['serve --config=', 0],
  ['--root ', 16],
])('%j leaves it to the shell, with the bits %i', (line, bits) => {
  expect(ask(line)).toBe(`:${bits}\n`);
});

test('nothing hidden, secret or deprecated is offered', () => {
  expect(ask('--t')).toBe('--tags\n--title\n--token\n:4\n');
  expect([ask('sec'), ask('remote s'), ask('--token '), ask('--token=')]).toEqual(Array(4).fill(':4\n'));
});

test('profiles come from the files that the line would read', () => {
  const files = { 'app.toml': '[profile.dev]\n[profile.prod]\n', 'b.toml': '[profile.ci]\n' };
  expect(ask('--profile ', SPEC, { files })).toBe('dev\nprod\n:4\n');
  expect(ask('--config b.toml --profile=', SPEC, { files })).toBe('ci\n:4\n');
});

test.each([
  ['con', 'config\tGet, set and list settings\n'],
  ['config un', expect.stringMatching(/^unset\t/)],
  ['config get t', 'tags\ntitle\ntoken\ntint\n'],
  ['config --user set se', 'serve.file\n'],
  ['config set level ', 'debug\ninfo\n'],
  ['config set color ', 'true\nfalse\n'],
  ['config set token ', ''],
])("%j is completed for an app's config command", (line, rows) => {
  expect(ask(line, { ...SPEC, config: { command: true, discover: true } }).replace(/:4\n$/, '')).toEqual(
    rows,
  );
});

test('where a command or a path may come, both are offered', () => {
  const spec = {
    name: 'app',
    completion: true,
    options: { in: { names: 'in', type: 'path' } },
    commands: { serve: {} },
  };
  const cwd = folderWith({ 'src/a': '', 'say.txt': '' });
  expect(defineApp(spec).parse(['__complete', 's'], { cwd }).text).toBe('serve\nsay.txt\nsrc/\n:6\n');
});

test("descriptions are in the user's language", () => {
  expect(ask('s', SPEC, { env: { LANG: 'fr_FR.UTF-8' } })).toBe('serve\tServir\n:4\n');
});

test('a value cannot add a line to the reply', () => {
  expect(ask('--a ', { completion: true, options: { a: { choices: ['x\n:0', 'y\tz', 'ok'] } } })).toBe(
    'ok\n:4\n',
  );
});

test('completing runs no handler, and asks for nothing that is required', async () => {
  const calls = [];
  const note = (name) => () => void calls.push(name);
  const app = defineApp({
    name: 'app',
    completion: true,
    options: {
      a: { required: true },
      b: { each: note('each'), check: note('check'), default: note('default') },
    },
    commands: { serve: { run: note('serve') } },
    rules: [note('rule')],
    beforeRun: note('beforeRun'),
    run: note('run'),
  });
  const host = fakeHost();
  expect(await app.main(['__complete', '--b', '1', 'serve', '--h'], host)).toBe(0);
  expect(host.printed).toEqual({ stdout: '--help\tPrint this help\n:4\n', stderr: '' });
  expect(calls).toEqual([]);
});

test('without the field, neither word is special', () => {
  expect(ok({ options: { a: { names: 'a' } } }, '__complete').values).toEqual({ a: '__complete' });
  expect(errors({}, '--completion')).toEqual([expect.stringContaining('unknown option')]);
});

test('--completion names the shells that it knows', () => {
  expect(errors(SPEC, '--completion csh')).toEqual([
    expect.stringContaining('--completion: expected bash, zsh or fish, got "csh"'),
  ]);
});

test("an app's own --completion wins, and ours can take another name", () => {
  const options = { completion: {} };
  expect(ok({ completion: true, options }, '--completion bash').values).toEqual({ completion: 'bash' });
  expect(parse({ completion: '--tab', options }, '--tab zsh').text).toMatch(/^#compdef app\n/);
});

test("a program's name stays text in its script", () => {
  expect(parse({ name: "@scope/it's $(x)", completion: true }, '--completion bash').text).toContain(
    "-F _argvc_it_27s_20_24_28x_29 -- 'it'\\''s $(x)'\n",
  );
});
