// Bundles each entry point, since loading a hundred small modules would dominate a program's start-up.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const common = { bundle: true, format: 'esm', platform: 'node', target: 'node20', packages: 'external' };
const entryPoints = {
  index: 'src/index.ts',
  compile: 'src/compile/index.ts',
  commander: 'src/commander/index.ts',
  shell: 'src/shell/index.ts',
  cli: 'src/cli/main.ts',
};
for (const [name, path] of Object.entries(entryPoints)) if (!existsSync(path)) delete entryPoints[name];

rmSync('dist', { recursive: true, force: true });
await build({
  ...common,
  entryPoints,
  outdir: 'dist',
  splitting: true,
  define: { VERSION: JSON.stringify(version) },
});
chmodSync('dist/cli.js', 0o755);

const [schemaModule] = (await build({ ...common, entryPoints: ['src/help/spec-schema.ts'], write: false }))
  .outputFiles;
const { specSchema } = await import(`data:text/javascript,${encodeURIComponent(schemaModule.text)}`);
writeFileSync('dist/spec.schema.json', `${JSON.stringify(specSchema(), undefined, 2)}\n`);

execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
