// Bundles each entry point, since loading a hundred small modules would dominate a program's start-up.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { buildingParts, usingParts } from './lazy-parts.mjs';

const { version } = JSON.parse(readFileSync('package.json', 'utf8'));
const common = { bundle: true, format: 'esm', platform: 'node', target: 'node20', packages: 'external' };

rmSync('dist', { recursive: true, force: true });
await build({
  ...common,
  ...usingParts,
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

// The licence of the yaml package must go wherever its code does. Bundlers keep a comment that starts so.
const licence = readFileSync('node_modules/yaml/LICENSE', 'utf8');
writeFileSync('dist/LICENSE.yaml.txt', licence);
await build({
  ...common,
  ...buildingParts,
  outdir: 'dist',
  banner: { js: `/*! Code of the yaml package is under this licence:\n\n${licence}*/` },
});

const { outputFiles } = await build({ ...common, entryPoints: ['src/schema/spec-schema.ts'], write: false });
const { specSchema } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
writeFileSync('dist/spec.schema.json', `${JSON.stringify(specSchema(), undefined, 2)}\n`);

execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
