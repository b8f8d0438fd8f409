// Bundles src into a few CommonJS parts, with a small ES module for each entry point. The parts are CommonJS
// because parsing is synchronous: require() is the one way to load code late that bundlers also follow.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { build } from 'esbuild';
import { partOf } from './parts.mjs';
import { IMPORTS } from './survey.mjs';

const ENTRY_POINTS = {
  index: 'index.ts',
  compile: 'compile/index.ts',
  commander: 'commander/index.ts',
  shell: 'shell/index.ts',
  french: 'messages/french/index.ts',
  cli: 'cli/main.ts',
};
const { version, dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const common = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  define: { VERSION: JSON.stringify(version) },
};

/** The values that a module exports. */
async function exportsOf(path) {
  const options = {
    entryPoints: [`src/${path}`],
    format: 'esm',
    packages: 'external',
    write: false,
    metafile: true,
  };
  return Object.values((await build({ ...common, ...options })).metafile.outputs)[0].exports;
}

/** The source of a part: for each of its modules, the names that are used from outside the part. */
function sourceOf(part) {
  const outside = [
    ...Object.values(ENTRY_POINTS).map((to) => ({ to })),
    ...IMPORTS.filter(({ from }) => partOf(from) !== part),
  ];
  const paths = [...new Set(outside.map(({ to }) => to))].filter((path) => partOf(path) === part);
  const offer = (path, at) => {
    const names = [...new Set(outside.filter(({ to }) => to === path).flatMap(({ names }) => names))];
    const chosen = names.includes(undefined)
      ? `m${at}`
      : `{ ${names.map((name) => `${name}: m${at}.${name}`)} }`;
    return `import * as m${at} from './src/${path}';\nmodules['${path}'] = ${chosen};\n`;
  };
  return `export const modules = {};\n${paths.map(offer).join('')}`;
}

// Stands in for a module of another part. A name is fetched at its first use, and is a plain property after.
const LAZY = `module.exports = (load) => Object.create(new Proxy({}, {
  get: (_, name, names) => Object.defineProperty(names, name, { value: load()[name] })[name],
}));`;
const standIn = (path) =>
  `module.exports = require('lazy')(() => require('./${partOf(path)}.cjs').modules['${path}']);`;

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
    onResolve({ filter: /^lazy$/ }, ({ path }) => ({ path, namespace: 'helper' }));
    onLoad({ filter: /./, namespace: 'helper' }, () => ({ contents: LAZY }));
    onLoad({ filter: /./, namespace: 'part' }, ({ path }) => ({ contents: standIn(path) }));
  },
});

const parts = new Set(IMPORTS.flatMap(({ from, to }) => [from, to].flatMap((path) => partOf(path) ?? [])));
// The licence of the yaml package must go wherever its code does. Bundlers keep a comment that starts so.
const licence = readFileSync('node_modules/yaml/LICENSE', 'utf8');

rmSync('dist', { recursive: true, force: true });
await Promise.all(
  [...parts].map((part) =>
    build({
      ...common,
      stdin: { contents: sourceOf(part), resolveDir: '.' },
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

for (const [name, path] of Object.entries(ENTRY_POINTS)) {
  const part = `./parts/${partOf(path)}.cjs`;
  if (name === 'cli') {
    // A CommonJS program starts without Node's loader of ES modules.
    writeFileSync('dist/cli.cjs', `#!/usr/bin/env node\nrequire("${part}").modules["${path}"].main();\n`, {
      mode: 0o755,
    });
    writeFileSync('dist/cli.js', '#!/usr/bin/env node\nimport "./cli.cjs";\n', { mode: 0o755 });
    continue;
  }
  // Node scans all of a CommonJS file that an ES module imports. Where start-up counts, that is a short one.
  const imported = name === 'shell' ? part : `./${name}.entry.cjs`;
  if (imported !== part) writeFileSync(`dist/${imported}`, `exports.modules = require("${part}").modules;\n`);
  const names = (await exportsOf(path)).join(', ');
  writeFileSync(
    `dist/${name}.js`,
    `import part from "${imported}";\n\nexport const { ${names} } = part.modules["${path}"];\n`,
  );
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
