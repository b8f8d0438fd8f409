import { readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { CLI, COMPILERS, compileProject, node, ROOT } from '../support.js';

const EXAMPLE = join(ROOT, 'examples/backup');
const sources = readdirSync(join(EXAMPLE, 'src'), { recursive: true }).filter((name) => name.endsWith('.ts'));
const files = Object.fromEntries(
  ['package.json', 'tsconfig.json', 'bk.toml', ...sources.map((name) => `src/${name}`)].map((name) => [
    name,
    readFileSync(join(EXAMPLE, name), 'utf8'),
  ]),
);

describe.each(COMPILERS)('the backup example, under %s', { timeout: 180_000 }, (compiler) => {
  test('compiles strictly with declarations, and runs', () => {
    const { report, cwd } = compileProject(compiler, {
      ...files,
      'src/debug.log': '',
      'src/prune': '',
      'user/bk/config.toml': '[list]\noutput = "json"\n',
      passphrase: 'hunter2\n',
    });
    expect(report).toBe('');
    expect(readFileSync(join(cwd, 'dist/app.d.ts'), 'utf8')).not.toMatch(/\bany\b(?!")|node_modules/);

    // It runs in a subfolder, so that bk.toml has to be found.
    const bk = (line, env = { BK_PASSPHRASE_FILE: join(cwd, 'passphrase') }) => {
      const words = [join(cwd, 'dist/main.js'), ...line.split(' ')];
      const { status, stdout, stderr } = node(words, { cwd: join(cwd, 'src'), env });
      return `${stderr}${stdout}[${status}]`;
    };
    expect
      .soft(bk('backup --name one -v'))
      .toBe('using ../.snapshots, from ../bk.toml:2\nsaved 9 files as one\n[0]');
    expect.soft(bk('backup -x *.ts commands prune --name two')).toBe('saved 1 files as two\n[0]');
    expect.soft(bk('ls')).toBe('one\ntwo\n[0]');
    expect.soft(bk('ls', { XDG_CONFIG_HOME: join(cwd, 'user') })).toMatch(/^\[\{"name":"one",/);
    expect.soft(bk('list -v --profile usb')).toBe('using /media/usb/snapshots, from ../bk.toml:13\n[0]');
    expect.soft(bk('__complete list --profile u')).toBe('usb\n:4\n[0]');
    expect.soft(bk('__complete pr')).toBe('prune\tRemove old snapshots\n:4\n[0]');

    expect.soft(bk('backup --explain-config')).toMatch(/^passphrase +\*\*\* /m);
    expect
      .soft(bk('restore --to ../a', {}))
      .toMatch(/^bk: error: there is no terminal to ask "Passphrase" on.*\n\[1]$/);
    expect
      .soft(bk('restore --to ../a --passphrase wrong'))
      .toMatch(/^bk: error: the passphrase does not open two\n/);
    expect.soft(bk('restore one --to ../a')).toBe('restored 9 files from one\n[0]');
    expect
      .soft(readFileSync(join(cwd, 'a/src/commands/list.ts'), 'utf8'))
      .toBe(files['src/commands/list.ts']);

    utimesSync(join(cwd, '.snapshots/one.bk'), 0, 0);
    expect.soft(bk('prune')).toMatch(/^bk: error: there is no terminal to ask "Remove one\?" on.*\n\[1]$/);
    expect.soft(bk('prune -y')).toBe('removed one\n[0]');

    writeFileSync(join(cwd, 'bk.toml'), '[backup]\nexclude = ["a/b"]\n');
    expect
      .soft(node([CLI, 'check', '--spec', 'dist/app.js', 'bk.toml'], { cwd }).stderr)
      .toMatch(/^bk\.toml:2:12: error: .*give a name, not a path\n/);
  });
});
