// Code that few runs need is built into a file of its own, and required at its first use. Parsing is
// synchronous, so import() cannot do this, and importing a CommonJS file would cost every start milliseconds.
//
// A part is a module NAME.lazy.ts that exports `load()`. Run from source, it is an ordinary import. A part
// gets its own copy of what it imports, so it must share no state and no class with the rest.
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';

const SUFFIX = '.lazy.ts';
const paths = readdirSync('src', { recursive: true }).filter((path) => path.endsWith(SUFFIX));
const outputOf = (path) => `argvc-${basename(path, SUFFIX)}`;

/** The esbuild options that build the parts. Packages go into them, as their browser builds: these load faster. */
export const buildingParts = {
  entryPoints: Object.fromEntries(paths.map((path) => [outputOf(path), join('src', path)])),
  outExtension: { '.js': '.cjs' },
  format: 'cjs',
  platform: 'browser',
  packages: 'bundle',
  external: ['node:*'],
};

// The file lies beside this one, unless a user's bundler has taken it in. The import is renamed because
// many bundles declare createRequire in a banner.
const standIn = (file) => `
import { createRequire as requireBeside } from 'node:module';
let part;
export function load() {
  try {
    part ??= requireBeside(import.meta.url)('${file}');
  } catch {
    part = requireBundled('${file}');
  }
  return part.load();
}`;

const fileOf = (path) => `./${outputOf(path)}.cjs`;
const requires = paths.map(
  (path) => `  if (file === '${fileOf(path)}') return require('${fileOf(path)}');\n`,
);

/** The esbuild options of code that uses the parts. */
export const usingParts = {
  plugins: [
    {
      name: 'lazy-parts',
      setup(build) {
        build.onLoad({ filter: /\.lazy\.ts$/ }, ({ path }) => ({ contents: standIn(fileOf(path)) }));
      },
    },
  ],
  // A user's bundler follows only a plain require(), which esbuild would rename if it stood in a module.
  footer: { js: `function requireBundled(file) {\n${requires.join('')}}` },
};
