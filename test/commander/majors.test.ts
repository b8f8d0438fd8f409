// The built package beside each major of commander, as a CommonJS program and as an ES module.
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { fromCommander, withConfig } from '../../src/commander/index.js';
import { compile } from '../../src/compile/index.js';
import { folderWith, node, ROOT } from '../support.js';
import { OLD_VERSIONS, parseIn } from './support.js';

const BODY = `
  const program = new (commander.Command ?? commander.default.Command)('web');
  program.option('--port <n>', '', Number).option('--no-color');
  program.command('serve [root]').option('--workers <n>').action(function (root) {
    console.log(root, program.opts().port, program.opts().color, this.opts().workers);
  });
  withConfig(program).parse(process.argv);`;

describe.each(['2', '4', '7', '11', '13', '', '15'].map((major) => `commander${major}`))('%s', (name) => {
  it.each([
    ['web.cjs', `const commander = require('${name}'), { withConfig } = require('argvc/commander');`],
    ['web.mjs', `import * as commander from '${name}'; import { withConfig } from 'argvc/commander';`],
  ])('reads a file under the typed words in %s', (script, imports) => {
    const cwd = folderWith({
      [script]: imports + BODY,
      'a.toml': 'port = 1\ncolor = false\n[serve]\nroot = "www"\nworkers = 2',
      'bad.toml': 'prot = 1',
    });
    if (name !== 'commander') symlinkSync(join(ROOT, 'node_modules', name), join(cwd, 'node_modules', name));
    const run = (line) => node([script, ...line.split(' ')], { cwd });
    expect(run('serve --config a.toml --port 9')).toMatchObject({ status: 0, stdout: 'www 9 false 2\n' });
    expect(run('serve --config bad.toml')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('bad.toml:1:1: error: unknown key "prot"; did you mean "port"?'),
    });
  });
});

const [[, commander2], [, commander4]] = OLD_VERSIONS;

it('says that commander 2 can check a script but not run it', async () => {
  const app = fromCommander(new commander2.Command('web').option('--port <n>'));
  const script = compile(app, { name: 'a.cli', text: '--port 1' });
  expect(script.ok).toBe(true);
  expect(await script.run()).toMatchObject({
    status: 1,
    diagnostics: [{ message: expect.stringContaining('running a line needs commander 4.1 or later') }],
  });
});

it("does not take a file's argument for the value that a typed option lacks", () => {
  const program = withConfig(new commander4.Command('web').arguments('[root]').option('--port <n>'));
  const { status, stderr } = parseIn({ 'a.toml': 'root = "www"' }, program, '--config @a.toml --port');
  expect([status, stderr]).toEqual([1, "error: option '--port <n>' argument missing\n"]);
});
