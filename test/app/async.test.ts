import { expect, test, vi } from 'vitest';
import { compile } from '../../src/compile/index.js';
import { and, defineApp, not, or } from '../../src/index.js';
import { brief, errors, fakeHost } from '../support.js';

const appOf = (spec) => defineApp({ name: 'app', config: {}, ...spec });
const parseAsync = (spec, line, world) =>
  appOf(spec).parseAsync(line.split(' ').filter(Boolean), fakeHost(world));
const isFree = async (name) => name !== 'root' || 'it is taken';

test('main awaits a check, reports it at its place, and runs no handler', async () => {
  const run = vi.fn();
  const host = fakeHost({ files: { 'a.toml': 'users = ["ann", "root"]' } });
  const app = appOf({ options: { users: { list: true, check: isFree } }, run });
  expect(await app.main(['--config', 'a.toml'], host)).toBe(2);
  expect(host.printed.stderr).toContain('a.toml:1:17: error: users: "root" is refused: it is taken\n');
  expect(run).not.toHaveBeenCalled();
});

test.each([
  ['declared async', (spy) => async (value) => void spy(value)],
  ['returning a promise', (spy) => (value) => Promise.resolve(void spy(value))],
])('a check or rule %s is called once, and each and rules wait for it', async (_, checkOf) => {
  const calls = [];
  const spec = {
    options: {
      n: {
        type: 'int',
        check: checkOf((n) => calls.push(`check ${n}`)),
        each: (n) => calls.push(`each ${n}`),
      },
    },
    rules: [checkOf(({ values }) => calls.push(`rule ${values.n}`))],
    run: ({ values }) => calls.push(`run ${values.n}`),
  };
  expect(await appOf(spec).main(['--n', '3'], fakeHost())).toBe(0);
  expect(calls).toEqual(['check 3', 'each 3', 'rule 3', 'run 3']);
});

test.each([
  [{ list: true }, '--x a b', ['a', 'b']],
  [{ list: true, repeat: 'reverse' }, '--x a b', ['b', 'a']],
  [{ list: 'nested' }, '--x a %% b c', [['a'], ['b', 'c']]],
  [{ list: 'table' }, '--x k=a l=b', { k: 'a', l: 'b' }],
  [{ type: ['int', { check: isFree }] }, '--x 1 a', [1, 'a']],
  [{ type: 'int', repeat: 'sum' }, '--x 1 --x 2', 3],
  [{ type: 'count' }, '--x --x', 2],
])('an awaited value keeps its shape: %j', async (fields, line, value) => {
  const result = await parseAsync({ options: { x: { ...fields, check: isFree } } }, line);
  expect(result.values).toEqual({ x: value });
});

test('one run reports the faults of both kinds of check, and a rejection is a refusal', async () => {
  const options = {
    a: { check: () => Promise.reject(new Error('the server is down')) },
    b: { type: 'int' },
    c: { check: async () => false },
  };
  const rule = vi.fn();
  const { diagnostics } = await parseAsync({ options, rules: [rule] }, '--a 1 --b x --c 2');
  expect(brief(diagnostics).sort()).toEqual([
    '--a: "1" is refused: the server is down',
    '--b: expected an integer, got "x"',
    '--c: "2" is refused',
  ]);
  expect(rule).not.toHaveBeenCalled();
});

test('an async rule refuses', async () => {
  expect((await parseAsync({ rules: [async () => 'not today'] }, '')).text).toBe('app: error: not today\n');
});

test('a synchronous parse says that it cannot wait, once, and starts nothing', () => {
  let calls = 0;
  const cannot = 'has an async function, which a synchronous parse cannot wait for; call main or parseAsync';
  const check = async () => void calls++;
  expect(errors({ options: { x: { list: true, check } } }, '--x a b')).toEqual([`--x ${cannot}`]);
  expect(errors({ rules: [check] })).toEqual([`app ${cannot}`]);
  expect(errors({ options: { x: { check: () => Promise.reject(new Error('no')) } } }, '--x a')).toEqual([
    `--x ${cannot}`,
  ]);
  expect(calls).toBe(0);
});

test.each([
  ['and', and((name) => name !== '', isFree), ['ok', 'error']],
  [
    'or',
    or(
      async () => false,
      (name) => Promise.resolve(name === 'ann'),
    ),
    ['ok', 'error'],
  ],
  ['not', not(isFree), ['error', 'ok']],
])('%s awaits its parts', async (_, check, kinds) => {
  const kindOf = async (name) => (await parseAsync({ options: { x: { check } } }, `--x ${name}`)).kind;
  expect([await kindOf('ann'), await kindOf('root')]).toEqual(kinds);
});

test('a script awaits a check when its line runs, and only then calls it', async () => {
  const calls = [];
  const check = async (name) => calls.push(name) && isFree(name);
  const app = appOf({
    commands: { add: { options: { name: { names: 'name', check } }, run: () => calls.push('run') } },
  });
  const script = compile(app, { name: 's.txt', text: 'add ann\nadd root\nadd bob\n' }, { host: fakeHost() });
  const { status, diagnostics } = await script.run();
  expect([status, brief(diagnostics)]).toEqual([2, ['s.txt:2:5 name: "root" is refused: it is taken']]);
  expect(calls).toEqual(['ann', 'run', 'root']);
});

test('a config is printed once its checks have passed', async () => {
  const spec = { options: { x: { check: isFree } } };
  expect((await parseAsync(spec, '--x ann --print-config')).text).toBe('x = "ann"\n');
  expect((await parseAsync(spec, '--x root --print-config')).kind).toBe('error');
});

test('an async transform is refused, and is not taken for text', () => {
  expect(errors({ options: { x: { transform: async (text) => text } } }, '--x a')).toEqual([
    '--x: "a" is refused: transform cannot be async; a Standard Schema as check can',
  ]);
});
