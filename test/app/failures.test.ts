import { expect, test } from 'vitest';
import { defineApp } from '../../src/index.js';
import { fakeHost, parse } from '../support.js';

async function printed(run, env = {}) {
  const host = fakeHost({ env });
  const app = defineApp({ name: 'app', options: { key: { secret: true } }, run });
  expect(await app.main(['--key', 'hunter2'], host)).toBe(1);
  return host.printed.stderr;
}
const throwing = (error) => () => Promise.reject(error);
const FRAME = /\n {4}at .*failures\.test\.ts:\d+/;

test.each([TypeError, ReferenceError])(
  'a %o is a bug, and shows its stack with secrets masked',
  async (Bug) => {
    const text = await printed(({ values }) =>
      ({
        [values.key]() {
          throw new Bug(`no ${values.key}`);
        },
      })[values.key](),
    );
    expect(text.split('\n').slice(0, 2)).toEqual([
      'app: error: no ***',
      `  note: this ${Bug.name} was thrown`,
    ]);
    expect(text).toMatch(FRAME);
    expect(text).not.toContain('hunter2');
  },
);

test('any other error is short, and gives its causes', async () => {
  const cause = new TypeError('fetch failed', { cause: new Error('hunter2 is refused') });
  expect(await printed(throwing(new Error('upload failed', { cause })))).toBe(
    'app: error: upload failed\n  note: caused by: fetch failed\n  note: caused by: *** is refused\n',
  );
});

test('an AggregateError gives each of its errors, even with no message of its own', async () => {
  expect(await printed(throwing(new AggregateError([new Error('a is down'), 'b is down'])))).toBe(
    'app: error: AggregateError\n  note: caused by: a is down\n  note: caused by: b is down\n',
  );
});

test('a cause is not said twice, and one that loops ends', async () => {
  const cause = new Error('disk is full');
  cause.cause = new Error(`cannot save: ${cause.message}`, { cause });
  expect(await printed(throwing(cause.cause))).toBe('app: error: cannot save: disk is full\n');
});

test.each([
  ['plain text', 'plain text'],
  [{ message: 'an object' }, 'an object'],
  [undefined, 'undefined'],
])('%j can be thrown too', async (thrown, message) => {
  expect(await printed(throwing(thrown))).toBe(`app: error: ${message}\n`);
});

test('a message of several lines keeps them, indented, and its other control characters are escaped', async () => {
  const error = new Error('git failed:\r\nfatal: \x1b[2J\n', { cause: new Error('one\ntwo') });
  expect(await printed(throwing(error))).toBe(
    'app: error: git failed:\n    fatal: \\u001b[2J\n  note: caused by: one\n    two\n',
  );
});

test('an afterRun that fails does not hide the error before it', async () => {
  const host = fakeHost();
  const go = { run: throwing(new Error('cannot lock')), afterRun: throwing(new Error('cannot unlock')) };
  const app = defineApp({ name: 'app', commands: { go }, afterRun: throwing(new Error('cannot close')) });
  expect([await app.main(['go'], host), host.printed.stderr]).toEqual([
    1,
    'app: error: cannot lock\n  note: cannot unlock\n  note: cannot close\n',
  ]);
});

test('ARGVC_DEBUG shows the stack of every failure', async () => {
  const env = { ARGVC_DEBUG: '1' };
  const fail = () => {
    throw new Error('no');
  };
  expect(await printed(fail, env)).toMatch(FRAME);
  for (const spec of [{ options: { a: { check: fail } } }, { options: { a: {} }, rules: [fail] }]) {
    expect(parse(spec, '--a 1', { env }).text).toMatch(FRAME);
    expect(parse(spec, '--a 1').text).not.toMatch(FRAME);
  }
});
