import { describe, expect, test } from 'vitest';
import { defineStore } from '../../src/shell/index.js';
import { node } from '../support.js';
import { batch, FAIL, jsonLines, SAY, shellOf } from './support.js';

const numbers = defineStore({ name: 'number', formats: { text: { write: String } } });
const day = { parse: (text) => new Date(text), format: (date) => date.toISOString() };
const fresh = () =>
  shellOf(
    {
      responseFiles: true,
      commands: {
        say: SAY,
        fail: FAIL,
        number: {
          options: { load: { names: 'n,--load', type: 'int', required: true } },
          run(context) {
            numbers.in(context).add(context.values.load);
            return numbers.in(context).elements.length;
          },
        },
        twice: {
          run: async ({ session }) => [
            await session.call('number', { load: 1 }),
            await session.call('number', { load: 2 }),
          ],
        },
        db: {
          options: { host: { default: 'here' } },
          commands: {
            put: {
              options: {
                tags: { list: true },
                limits: { type: 'size', list: 'table' },
                point: { type: ['int', 'float'] },
                safe: { type: 'bool', default: true },
                when: { type: day },
              },
              run: ({ values, parentValues }) => ({ ...parentValues, ...values }),
            },
          },
        },
      },
    },
    { stores: [numbers] },
  );

describe('call', () => {
  test("gives the handler's value, and keeps the stores between calls", async () => {
    const shell = fresh();
    expect(await shell.call('number', { load: 5 })).toBe(1);
    expect(await shell.call('twice')).toEqual([2, 3]);
    expect(await shell.call('write_text', { log: true })).toEqual({ contents: '2' });
  });

  test('converts values of every shape, and gives a key to the command above if need be', async () => {
    const values = {
      host: 'there',
      limits: { a: '2kB', b: 3 },
      point: [1, 2.5],
      safe: false,
      when: new Date(0),
    };
    expect(await fresh().call('db put', values)).toEqual({ ...values, limits: { a: 2000, b: 3 }, tags: [] });
  });

  test('reaches a command under one that has a required argument', async () => {
    const port = {
      options: { id: { names: 'id', required: true } },
      commands: { up: { run: ({ parentValues }) => parentValues } },
    };
    expect(await shellOf({ commands: { port } }).call('port up', { id: 'up' })).toEqual({ id: 'up' });
  });

  test.each([[['--help', '@file', '$x; fail', '++', '']], [['{}']]])('takes %j as text', async (tags) => {
    expect((await fresh().call('db put', { tags })).tags).toEqual(tags);
  });

  test.each([
    ['numbre', {}, 'unknown-command', 'unknown command "numbre"; did you mean "number"?'],
    ['number', { lod: 1 }, 'unknown-key', 'unknown key "lod"; did you mean "load"?'],
    ['number', { load: 'x' }, 'invalid-value', 'load: expected an integer, got "x"'],
    ['number', { load: [1, 2] }, 'invalid-value', 'load: expected a single value, got a list'],
    ['number', {}, 'required', 'number: the argument <n> is required'],
    ['db put', { when: {} }, 'failed', 'date.toISOString is not a function'],
    ['fail', {}, 'failed', 'it broke'],
  ])('rejects %s with %j', async (command, values, code, message) => {
    const error = await fresh()
      .call(command, values)
      .catch((thrown) => thrown);
    expect(error.name).toBe('ArgvcError');
    expect(error.diagnostics).toEqual([{ severity: 'error', code, message, notes: [] }]);
  });
});

describe('--json', () => {
  const replies = async (...requests) => {
    const input = requests.map((each) => (typeof each === 'string' ? each : JSON.stringify(each))).join('\n');
    return jsonLines((await batch(fresh(), ['--json'], { input })).stdout);
  };

  test('answers each request on one line, with its id and what it printed', async () => {
    expect(
      await replies({ id: 'a', command: 'number', values: { load: 5 } }, { line: 'store; say x' }),
    ).toEqual([
      { id: 'a', ok: true, status: 0, value: 1, output: '', diagnostics: [] },
      { ok: true, status: 0, value: ['x'], output: 'number:\n* 0: 5\nx\n', diagnostics: [] },
    ]);
  });

  test('goes on after a bad request or a failure, and ends at quit', async () => {
    const all = await replies(
      '{',
      { command: 'say', vaules: {} },
      { line: 'say -x' },
      { command: 'fail' },
      { line: 'quit' },
      { line: 'say' },
    );
    expect(
      all.map(({ status, diagnostics }) => [status, diagnostics[0]?.code, diagnostics[0]?.column]),
    ).toEqual([
      [2, 'usage', undefined],
      [2, 'usage', undefined],
      [2, 'unknown-option', 5],
      [1, 'failed', undefined],
      [0, undefined, undefined],
    ]);
  });

  test('keeps console.log out from between the replies', () => {
    const program = `import { defineApp } from 'argvc'; import { defineShell } from 'argvc/shell';
      await defineShell(defineApp({ name: 'a', commands: { hi: { run: () => console.log('hello') } } })).main();`;
    const { stdout } = node(['a.mjs', '--json'], {
      files: { 'a.mjs': program },
      input: '{"command":"hi"}\n',
    });
    expect(jsonLines(stdout)).toMatchObject([{ ok: true, output: 'hello\n' }]);
  });
});
