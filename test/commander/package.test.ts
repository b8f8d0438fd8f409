import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { argvc, folderWith, node, ROOT } from '../support.js';

const EXAMPLE = join(ROOT, 'examples/commander.mjs');
const files = { 'web.toml': 'port = 90\ncolor = false\n[serve]\nworkers = 2\n', 'a.cli': 'serve www' };

describe('the built package', () => {
  it('runs the example with its default file', () => {
    expect(node([EXAMPLE, 'serve'], { files }).stdout).toBe('serving . on port 90 with 2 workers\n');
  });

  it('takes a commander module as --spec', () => {
    const run = (name, ...words) => argvc([name, '--spec', EXAMPLE, ...words], { files }).stdout;
    expect(run('compile', '--run', 'a.cli')).toBe('serving www on port 90 with 2 workers\n');
    expect(run('argv', 'web.toml', '--command', 'serve')).toBe('--port=90 --no-color serve --workers=2\n');
    expect(JSON.parse(run('parse', '--', 'serve'))).toMatchObject({
      values: { port: 90, color: false },
      commands: [{ name: 'serve', values: { workers: 2, root: '.' } }],
    });
    expect(JSON.parse(run('schema')).properties.port.default).toBe(8080);
  });

  it('accepts the programs of each commander without a cast, and keeps their types', () => {
    const cwd = folderWith({
      'use.mts': `
        import { Command as Typed } from '@commander-js/extra-typings';
        import { fromCommander, withConfig } from 'argvc/commander';
        import { Command } from 'commander';
        import { Command as Command13 } from 'commander13';
        import { Command as Command15 } from 'commander15';
        const typed = withConfig(new Typed().argument('<file>').requiredOption('--port <n>', '', Number), { files: ['a.toml'] });
        export const port: number = typed.opts().port;
        for (const program of [typed, new Command(), new Command13(), new Command15()]) fromCommander(withConfig(program));
        // @ts-expect-error
        withConfig({});`,
    });
    for (const name of ['@commander-js', '@types', 'commander13', 'commander15'])
      symlinkSync(join(ROOT, 'node_modules', name), join(cwd, 'node_modules', name));
    const flags = '--noEmit --strict --skipLibCheck --module nodenext --types node use.mts'.split(' ');
    expect(node([join(ROOT, 'node_modules/typescript/bin/tsc'), ...flags], { cwd })).toMatchObject({
      stdout: '',
      status: 0,
    });
  });
});
