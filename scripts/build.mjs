// Bundles each entry point, since loading a hundred small modules would dominate a program's start-up.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const common = { bundle: true, format: 'esm', platform: 'node', target: 'node20', packages: 'external' };

rmSync('dist', { recursive: true, force: true });
await build({
  ...common,
  entryPoints: {
    index: 'src/index.ts',
    compile: 'src/compile/index.ts',
    commander: 'src/commander/index.ts',
    shell: 'src/shell/index.ts',
    cli: 'src/cli/main.ts',
  },
  outdir: 'dist',
  splitting: true,
  sourcemap: 'linked',
  define: { VERSION: JSON.stringify(version) },
});

const { outputFiles } = await build({ ...common, entryPoints: ['src/schema/spec-schema.ts'], write: false });
const { specSchema } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
writeFileSync('dist/spec.schema.json', `${JSON.stringify(specSchema(), undefined, 2)}\n`);

execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
