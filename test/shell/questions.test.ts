import { describe, expect, test } from 'vitest';
import { atTerminal, batch, SAY, shellOf } from './support.js';

/** A shell whose command `q` prints the answer to a question. */
function asking(question) {
  const run = async ({ session, host }) =>
    host.stdout.write(`= ${JSON.stringify(await question(session.ask))}\n`);
  return shellOf({ commands: { q: { run }, say: SAY } });
}

async function conversation(question, ...answers) {
  const user = await atTerminal(asking(question), { args: ['-c', 'q'] });
  await user.type(...answers);
  return user.screen().trimEnd().split('\n');
}

describe('at a terminal', () => {
  test('text is asked for until its check passes', async () => {
    const check = (name) => name.length > 1 || 'that is too short';
    expect(await conversation((ask) => ask.text('Name', { check }), 'a\r', 'ab\r')).toEqual([
      'Name: a',
      'that is too short',
      'Name: ab',
      '= "ab"',
    ]);
  });

  test('an empty line takes the default', async () => {
    expect(await conversation((ask) => ask.text('Name', { default: 'x' }), '\r')).toEqual([
      'Name [x]: ',
      '= "x"',
    ]);
  });

  test('a password can be edited, and neither it nor its default is shown', async () => {
    expect(await conversation((ask) => ask.password('Key', { default: 'old' }), 'abx\x7fc\r')).toEqual([
      'Key: ',
      '= "abc"',
    ]);
  });

  test('an integer must be whole and in range', async () => {
    expect(
      await conversation((ask) => ask.integer('Age', { min: 0, max: 9 }), 'x\r', '10\r', ' 9\r'),
    ).toEqual([
      'Age: x',
      'expected an integer, got "x"',
      'Age: 10',
      'expected 0 to 9, got "10"',
      'Age:  9',
      '= 9',
    ]);
  });

  test('a float must be finite', async () => {
    expect(await conversation((ask) => ask.float('Rate'), 'nan\r', '1.5\r')).toEqual([
      'Rate: nan',
      'expected a finite number, got "nan"',
      'Rate: 1.5',
      '= 1.5',
    ]);
  });

  test('yes or no takes only those', async () => {
    expect(await conversation((ask) => ask.confirm('Sure?', { default: false }), 'ok\r', 'YES\r')).toEqual([
      'Sure? [y/N] ok',
      'expected yes or no, got "ok"',
      'Sure? [y/N] YES',
      '= true',
    ]);
  });

  test('a choice goes by number or by name, which Tab completes', async () => {
    const question = (ask) => ask.choice('Tea', ['green', 'black']);
    expect(await conversation(question, '3\r', '2\r')).toEqual([
      '  1) green',
      '  2) black',
      'Tea: 3',
      'expected green or black, got "3"',
      'Tea: 2',
      '= "black"',
    ]);
    expect((await conversation(question, 'g\t', '\r')).at(-1)).toBe('= "green"');
  });

  test('questions that are asked together are put in turn', async () => {
    expect(await conversation((ask) => Promise.all([ask.text('A'), ask.text('B')]), '1\r2\r')).toEqual([
      'A: 1',
      'B: 2',
      '= ["1","2"]',
    ]);
  });

  test.each(['\x03', '\x04'])(
    '%j fails the command rather than take the default, and the shell goes on',
    async (key) => {
      const user = await atTerminal(asking((ask) => ask.confirm('Erase?', { default: true })));
      expect(await user.type('q\r', key)).toMatch(
        /error: the question "Erase\?" was not answered\n.*app> $/s,
      );
    },
  );
});

describe('without a terminal', () => {
  test('a question takes its default, and leaves the next line to the shell', async () => {
    const shell = asking((ask) => ask.integer('Age', { default: 3 }));
    expect(await batch(shell, [], { input: 'q\nsay 5\n' })).toMatchObject({ status: 0, stdout: '= 3\n5\n' });
  });

  test('a question that has no default fails', async () => {
    const { status, stderr } = await batch(
      asking((ask) => ask.password('Key')),
      ['-c', 'q'],
    );
    expect(status).toBe(1);
    expect(stderr).toContain('there is no terminal to ask "Key" on, and the question has no default');
  });
});

describe('the pager', () => {
  const shell = shellOf({
    commands: { long: { run: ({ session }) => session.page('1\n2\n3\n4\n5\n6\n7\n') } },
  });

  test('shows a page for Space, a line for Enter, and stops at q', async () => {
    const user = await atTerminal(shell, { rows: 3 });
    expect(await user.type('long\r')).toMatch(/^app> long\n1\n2\n-- more/);
    expect(await user.type(' ')).toMatch(/^3\n4\n-- more/);
    expect(await user.type('\r')).toMatch(/^5\n-- more/);
    expect(await user.type('q')).toBe('app> ');
  });

  test('prints all at once where there is no screen', async () => {
    expect((await batch(shell, ['-c', 'long'])).stdout).toBe('1\n2\n3\n4\n5\n6\n7\n');
  });
});
