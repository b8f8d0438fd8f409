import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support.js';

// Lowest first. Folders that share a layer do not know each other.
const LAYERS = [
  ['messages'],
  ['diagnostics'],
  ['host'],
  ['input'],
  ['grammar', 'formats'],
  ['argv'],
  ['parse', 'help', 'learn', 'terminal'],
  ['write', 'edit', 'complete', 'schema'],
  ['manual', 'codegen'],
  ['app'],
  ['compile'],
  ['shell', 'commander', 'jobs'],
  ['cli'],
];
const SOURCE = join(ROOT, 'src');
const layerOf = (folder) => LAYERS.findIndex((folders) => folders.includes(folder));
const filesOf = (folder) =>
  readdirSync(join(SOURCE, folder), { recursive: true })
    .filter((file) => /\.c?ts$/.test(file))
    .map((file) => join(SOURCE, folder, file));
const importsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/(?:from |import\()'([^']+)'/g)].map((match) => match[1]);

test.each(readdirSync(SOURCE).filter((name) => !name.includes('.')))(
  'src/%s imports only from the layers below it',
  (folder) => {
    const imported = filesOf(folder).flatMap((file) =>
      importsOf(file)
        .filter((path) => path.startsWith('.'))
        .map((path) => relative(SOURCE, join(dirname(file), path)).split(sep)[0]),
    );
    const isBelow = (other) => layerOf(other) >= 0 && layerOf(other) < layerOf(folder);
    expect(layerOf(folder)).toBeGreaterThanOrEqual(0);
    expect(imported.filter((other) => other !== folder && !isBelow(other))).toEqual([]);
  },
);
