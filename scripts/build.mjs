// Bundles each entry point, since loading a hundred small modules would dominate a program's start-up.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { build } from 'esbuild';
import { foldCore } from './fold-core.mjs';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const common = {
  bundle: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  packages: 'external',
  write: false,
};
const entryPoints = {
  index: 'src/index.ts',
  compile: 'src/compile/index.ts',
  commander: 'src/commander/index.ts',
  shell: 'src/shell/index.ts',
  cli: 'src/cli/main.ts',
};

const { outputFiles } = await build({
  ...common,
  entryPoints,
  outdir: 'dist',
  splitting: true,
  // Once every entry point reaches all of the main one, that lands in one chunk instead of several.
  inject: ['src/index.ts'],
  ignoreAnnotations: true,
  minify: true,
  sourcemap: 'linked',
  define: { VERSION: JSON.stringify(version) },
});

const files = new Map(outputFiles.map(({ path, text }) => [basename(path), text]));
foldCore(files);

// esbuild leaves other characters in regular expressions, and Node loads pure ASCII markedly faster.
const ascii = (text) =>
  text.replace(/[^\0-\x7f]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
for (const [name, text] of files)
  writeFileSync(`dist/${name}`, ascii(text), { mode: text.startsWith('#!') ? 0o755 : 0o644 });

const [schemaModule] = (await build({ ...common, entryPoints: ['src/help/spec-schema.ts'] })).outputFiles;
const { specSchema } = await import(`data:text/javascript,${encodeURIComponent(schemaModule.text)}`);
writeFileSync('dist/spec.schema.json', `${JSON.stringify(specSchema(), undefined, 2)}\n`);

execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
