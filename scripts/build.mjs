// Bundles src into a few CommonJS parts, with a small ES module for each entry point. The parts are CommonJS
// because parsing is synchronous: require() is the one way to load code late that bundlers also follow.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { build } from 'esbuild';
import { partOf } from './parts.mjs';

const ENTRY_POINTS = {
  index: 'index.ts',
  compile: 'compile/index.ts',
  commander: 'commander/index.ts',
  shell: 'shell/index.ts',
  cli: 'cli/main.ts',
};
const { version, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  define: { VERSION: JSON.stringify(version) },
};
const inSource = (path) => path.replace(/^src\//, '');

/** Every module, the modules that it imports, and the values that each entry point exports. */
async function survey() {
  const entryPoints = Object.entries(ENTRY_POINTS).map(([out, path]) => ({ out, in: `src/${path}` }));
  const options = {
    entryPoints,
    format: 'esm',
    packages: 'external',
    outdir: 'dist',
    write: false,
    metafile: true,
  };
  const { inputs, outputs } = (await build({ ...common, ...options })).metafile;
  const imports = Object.entries(inputs).flatMap(([from, { imports }]) =>
    imports.filter(({ external }) => !external).map(({ path }) => [inSource(from), inSource(path)]),
  );
  return { imports, exportsOf: (entry) => outputs[`dist/${entry}.js`].exports };
}

// Stands in for a module of another part. A name is fetched at its first use, and is a plain property after.
const standIn = (path) => `
const load = (_, name, names) =>
  Object.defineProperty(names, name, { value: require('./${partOf(path)}.cjs')['${path}'][name] })[name];
module.exports = Object.create(new Proxy({}, { get: load }));`;

// A user's bundle may be an ES module, which has no require() for Node's own modules.
const builtIn = (name) => `module.exports = process.getBuiltinModule?.('${name}') ?? require('${name}');`;

const partPlugin = (part) => ({
  name: 'parts',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /\.cjs$|^node:/ }, ({ path, namespace }) =>
      namespace === 'file' ? { path, namespace: 'node' } : { path, external: true },
    );
    onLoad({ filter: /./, namespace: 'node' }, ({ path }) => ({ contents: builtIn(path) }));
    onResolve({ filter: /^\..*\.js$/ }, ({ path, importer }) => {
      const from = importer.replaceAll('\\', '/').match(/\/src\/((?!.*\/src\/).*\.ts)$/)?.[1];
      const target = from && posix.join(from, '..', path).replace(/js$/, 'ts');
      return target && (partOf(target) ?? part) !== part ? { path: target, namespace: 'part' } : undefined;
    });
    onLoad({ filter: /./, namespace: 'part' }, ({ path }) => ({ contents: standIn(path) }));
  },
});

const { imports, exportsOf } = await survey();
const shared = imports.filter(([from, to]) => partOf(to) && partOf(from) !== partOf(to)).map(([, to]) => to);
const offered = [...new Set([...Object.values(ENTRY_POINTS), ...shared])];
// The licence of the yaml package must go wherever its code does. Bundlers keep a comment that starts so.
const licence = readFileSync('node_modules/yaml/LICENSE', 'utf8');

rmSync('dist', { recursive: true, force: true });
await Promise.all(
  [...new Set(offered.map(partOf))].map((part) =>
    build({
      ...common,
      stdin: {
        contents: offered
          .filter((path) => partOf(path) === part)
          .map((path) => `export * as '${path}' from './src/${path}';\n`)
          .join(''),
        resolveDir: '.',
      },
      outfile: `dist/parts/${part}.cjs`,
      format: 'cjs',
      external: Object.keys(dependencies),
      // Its browser build is ES modules, which bundle smaller and load faster.
      alias: { yaml: './node_modules/yaml/browser/index.js' },
      banner: {
        js: part === 'yaml' ? `/*! Code of the yaml package is under this licence:\n\n${licence}*/` : '',
      },
      plugins: [partPlugin(part)],
      sourcemap: 'linked',
    }),
  ),
);
writeFileSync('dist/LICENSE.yaml.txt', licence);

// Node scans all of a CommonJS file that an ES module imports, so each entry point imports a short one.
for (const [name, path] of Object.entries(ENTRY_POINTS)) {
  writeFileSync(
    `dist/${name}.entry.cjs`,
    `exports.load = () => require('./parts/${partOf(path)}.cjs')['${path}'];\n`,
  );
  const [head, use] =
    name === 'cli'
      ? ['#!/usr/bin/env node\n', '']
      : ['', `export const { ${exportsOf(name).join(', ')} } = `];
  const text = `${head}import entry from './${name}.entry.cjs';\n\n${use}entry.load();\n`;
  writeFileSync(`dist/${name}.js`, text, { mode: head ? 0o755 : 0o644 });
}

const { outputFiles } = await build({
  ...common,
  format: 'esm',
  entryPoints: ['src/schema/spec-schema.ts'],
  write: false,
});
const { specSchema } = await import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
writeFileSync('dist/spec.schema.json', `${JSON.stringify(specSchema(), undefined, 2)}\n`);

execFileSync(process.execPath, ['node_modules/typescript/bin/tsc'], { stdio: 'inherit' });
