import { Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { defineApp } from '../../src/index.js';
import { brief, errors, fakeHost, ok } from '../support.js';

function traced(fails) {
  const trace = [];
  const note = (label, result) => (given) => {
    trace.push(label);
    if (label === fails) throw new Error('disk full');
    return result?.(given);
  };
  const hooks = (name) => ({
    rules: [note(`${name} rule`)],
    beforeRun: note(`${name} before`),
    run: note(`${name} run`),
    afterRun: note(`${name} after`),
  });
  const type = { parse: note('convert', Number), format: String };
  const app = defineApp({
    name: 'app',
    envArgs: ['OPTS'],
    responseFiles: true,
    beforeParse: (args) => note(`beforeParse ${args.join(' ')}`)(),
    options: { n: { type, transform: note('transform', String), check: note('check'), each: note('each') } },
    commands: { a: hooks('a'), b: { ...hooks('b'), silent: true } },
    ...hooks('app'),
  });
  return { trace, app, host: fakeHost({ env: { OPTS: '@args' }, files: { args: '--n 1' } }) };
}

test('the phases come in their order', async () => {
  const { trace, app, host } = traced();
  expect(await app.main(['a', 'b'], host)).toBe(0);
  expect(trace).toEqual([
    ...['beforeParse --n 1 a b', 'transform', 'convert', 'check', 'each', 'app rule', 'a rule', 'b rule'],
    ...['app before', 'app run', 'a before', 'a run', 'a after', 'b before', 'b run', 'b after', 'app after'],
  ]);
});

test('a handler that throws ends the run with status 1, after the afterRun of those begun', async () => {
  const { trace, app, host } = traced('a run');
  expect(await app.main(['a', 'b'], host)).toBe(1);
  expect([trace.slice(-3), host.printed.stderr]).toEqual([
    ['a run', 'a after', 'app after'],
    'app: error: disk full\n',
  ]);
});

test('rules are not asked while a value is wrong', async () => {
  const { trace, app, host } = traced('check');
  expect([await app.main([], host), trace.at(-1)]).toEqual([2, 'check']);
});

test("a handler sees its values, its parents' values and the host, and can set the status", async () => {
  const seen = [];
  const run = ({ name, values, parentValues, host, setExitCode }) => {
    seen.push([name, values, parentValues, host.cwd]);
    setExitCode(3);
  };
  const app = defineApp({
    name: 'app',
    options: { a: {}, b: {} },
    commands: { x: { options: { b: {} }, commands: { y: { options: { c: {} }, run } } } },
  });
  expect(await app.main('--a 1 --b 2 x --b 3 y --c 4 y'.split(' '), fakeHost())).toBe(3);
  expect(seen).toEqual([['y', { c: '4' }, { a: '1', b: '3' }, '/project']]);
});

test('a rule judges the whole result', () => {
  const spec = {
    options: { min: { type: 'int' }, max: { type: 'int' } },
    rules: [({ values }) => values.min <= values.max || 'min is above max'],
  };
  expect([errors(spec, '--min 2 --max 1'), errors(spec, '--min 1 --max 2')]).toEqual([
    ['min is above max'],
    [],
  ]);
});

test('beforeParse may edit the words, and those it keeps keep their places', () => {
  const spec = {
    responseFiles: true,
    options: { n: { type: 'int' } },
    beforeParse: (args) => args.map((word) => (word === '-N' ? '--n' : word)),
  };
  expect(ok(spec, '-N 1').values.n).toBe(1);
  expect(errors(spec, '@a', { files: { a: '\n-N x' } })).toEqual(['a:2:4 --n: expected an integer, got "x"']);
});

test('an @file is relative to the one that names it, and is text after --', () => {
  const spec = { responseFiles: true, options: { rest: { names: 'rest', list: true } } };
  expect(ok(spec, '@d/a @ -- @d/a', { files: { 'd/a': '1 @b', 'd/b': '2' } }).values.rest).toEqual([
    '1',
    '2',
    '@',
    '@d/a',
  ]);
});

const app = defineApp({
  name: 'app',
  version: '1.2',
  config: {},
  options: { port: { type: 'int' }, old: { deprecated: true } },
});

test('parseOrExit prints and exits with 0 after output, and with 2 after errors', () => {
  const host = fakeHost();
  expect(() => app.parseOrExit(['--version'], host)).toThrow('exit 0');
  expect(() => app.parseOrExit(['x'], host)).toThrow('exit 2');
  expect(app.parseOrExit(['--old', 'a'], host).values.old).toBe('a');
  expect(host.printed).toEqual({
    stdout: '1.2\n',
    stderr: 'app: error: unexpected argument "x"\napp: warning: --old is deprecated\n',
  });
});

test('parseConfig and parseStream read config with no command line', async () => {
  const host = fakeHost({ files: { 'etc/b.ini': 'port = 2' } });
  expect(app.parseConfig('config = "b.ini"', { name: 'etc/a.toml', host }).values.port).toBe(2);
  expect(brief(app.parseConfig('port 1.5', { format: { valueSeparator: ' ' } }).diagnostics)).toEqual([
    '<input>:1:6 port: expected an integer, got "1.5"',
  ]);
  const bytes = Buffer.from('{"old": "é"}');
  expect((await app.parseStream(Readable.from([bytes.subarray(0, 10), bytes.subarray(10)]))).values.old).toBe(
    'é',
  );
});

test('an endless stream stops at the size limit', async () => {
  function* endless() {
    for (;;) yield '# more\n';
  }
  const result = await defineApp({ name: 'app', limits: { size: 1000 } }).parseStream(
    Readable.from(endless()),
  );
  expect(result.diagnostics).toMatchObject([{ code: 'limit' }]);
});
