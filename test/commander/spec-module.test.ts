import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { argvc, ROOT } from '../support.js';

const from = (major) => `require(${JSON.stringify(join(ROOT, 'node_modules', major))})`;
const declared = (major) =>
  `const program = new (${from(major)}.Command)().option('--depth <n>').action(() => console.log('ran'));`;

function compiled(name, source, ...flags) {
  const files = { [name]: source, 'a.cli': '--depth 2\n' };
  const { status, stdout, stderr } = argvc(['compile', '--spec', name, ...flags, 'a.cli'], { files });
  return { status, stdout, stderr };
}
const LINE = { status: 0, stdout: 'bin --depth 2\n', stderr: '' };

describe('--spec with a program that parses when it is imported', () => {
  it.each(['commander2', 'commander4', 'commander7', 'commander'])('stops it at its parse on %s', (major) => {
    expect(
      compiled('bin.cjs', `${declared(major)} program.parse(process.argv); console.log('went on');`),
    ).toEqual(LINE);
  });

  it.each([
    ['catches errors and exits', 'try { program.parse(); } catch (e) { console.error(e); process.exit(1); }'],
    ['parses later', 'setTimeout(() => program.parse(), 50);'],
    ['parses in an async function', '(async () => { await null; program.parse(); })();'],
    ['awaits its parse', `program.parseAsync().finally(() => require('fs').writeSync(1, 'went on'));`],
    ['sets a status on failure', '(async () => program.parse())().catch(() => (process.exitCode = 1));'],
  ])('takes one that %s', (_, ending) => {
    expect(compiled('bin.cjs', declared('commander') + ending)).toEqual(LINE);
  });

  it('takes a module with a top-level await, and keeps its banner out of the output', () => {
    const source = `import { program } from 'commander'; console.log('hi'); await program.option('--depth <n>').parseAsync();`;
    expect(compiled('bin.mjs', source)).toEqual({ ...LINE, stderr: 'hi\n' });
  });

  it('takes a bin without an extension', () => {
    expect(compiled('bin', `#!/usr/bin/env node\n${declared('commander')} program.parse();`)).toEqual(LINE);
  });

  it('runs its action once for each line under --run', () => {
    expect(compiled('bin.cjs', `${declared('commander')} program.parse();`, '--run').stdout).toBe('ran\n');
  });

  it('says so if it never parses', () => {
    expect(compiled('bin.cjs', declared('commander')).stderr).toContain('starts no commander parse');
  });
});
