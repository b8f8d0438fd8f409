// Installs the package as users do, outside the checkout, and tries each way in. It needs the registry,
// so it is no part of `npm test`. The git install takes what is committed.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';

const root = resolve('.');
const scratch = mkdtempSync(join(tmpdir(), 'argvc-package-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });
const tool = (name) => join(root, 'node_modules/.bin', name);

const USE = `
const app = defineApp({ name: 'app', config: {}, messages: { fr: french }, options: { port: { type: 'int' } }, commands: { go: { run: () => 7 } } });
const program = withConfig(new Command().option('--port <n>')).parse(['--config', 'a.toml'], { from: 'user' });
const { commands } = compile(app, { name: 'a.cli', text: 'go' }, { config: ['a.yaml'] });
defineShell(app).call('go').then((value) => console.log(JSON.stringify([program.opts().port, commands[0]?.argv, value])));`;
const IMPORTS = {
  defineApp: 'argvc',
  compile: 'argvc/compile',
  withConfig: 'argvc/commander',
  defineShell: 'argvc/shell',
  french: 'argvc/french',
  Command: 'commander',
};
const using = (line) => Object.entries(IMPORTS).map(line).join('\n') + USE;
const imported = using(([name, from]) => `import { ${name} } from '${from}';`);
const FILES = {
  'package.json': '{ "private": true }',
  'a.toml': 'port = 80',
  'a.yaml': 'port: 80',
  'use.mjs': imported,
  'use.mts': imported,
  'use.cjs': using(([name, from]) => `const { ${name} } = require('${from}');`),
  'spec.mjs':
    "import { defineApp } from 'argvc';\nexport default defineApp({ name: 'app', options: { port: { type: 'int' } } });",
};

function tryInstall(name, from) {
  const cwd = join(scratch, name);
  mkdirSync(cwd);
  for (const [file, text] of Object.entries(FILES)) writeFileSync(join(cwd, file), text);
  run(cwd, 'npm', 'install', '--no-audit', '--no-fund', from, 'commander@14', '@types/node@20');
  assert.equal(run(cwd, 'node_modules/.bin/argvc', 'argv', 'a.toml'), '--port=80\n');
  assert.match(readFileSync(join(cwd, 'node_modules/argvc/dist/LICENSE.yaml.txt'), 'utf8'), /Copyright/);

  const bundles = ['esm', 'cjs'].map((format) => {
    const outfile = join(scratch, `${name}-bundle.${format === 'esm' ? 'mjs' : 'cjs'}`);
    buildSync({
      entryPoints: [join(cwd, 'use.mjs')],
      outfile,
      bundle: true,
      platform: 'node',
      format,
      banner: { js: format === 'esm' ? REQUIRE : '' },
    });
    return outfile;
  });
  for (const script of ['use.mjs', 'use.cjs', ...bundles])
    assert.equal(run(cwd, process.execPath, script), '["80",["--port=80","go"],7]\n', script);
  run(
    cwd,
    tool('tsc'),
    ...'--noEmit --strict --module nodenext --target es2023 --types node use.mts'.split(' '),
  );

  // The checkout's command stands in for a global install that meets the project's own copy.
  const foreign = [join(root, 'dist/cli.js'), 'parse', '--spec', 'spec.mjs', '--', '--port', 'x'];
  assert.throws(() => run(cwd, process.execPath, ...foreign), { status: 2, stderr: /expected an integer/ });
  console.log(`installed from ${name}: the command, every entry point, its types, require and bundles work`);
}

// commander is CommonJS, and needs this in an ESM bundle. argvc itself does not.
const REQUIRE =
  "import { createRequire as toRequire } from 'node:module'; const require = toRequire(import.meta.url);";

const tarball = join(
  scratch,
  run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch).trim().split('\n').at(-1),
);
console.log(run(root, tool('publint'), 'run', '--strict', tarball));
run(root, tool('attw'), '--profile', 'esm-only', tarball);
console.log('Are the Types Wrong finds no problem');
tryInstall('pack', tarball);
tryInstall('git', `git+${pathToFileURL(root).href}`);
