import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from './support.js';

// Lowest first. Folders that share a layer do not know each other.
const LAYERS = [
  ['diagnostics'],
  ['input'],
  ['grammar', 'formats'],
  ['parse', 'help'],
  ['app'],
  ['compile'],
  ['shell', 'commander'],
  ['cli'],
];
const layerOf = (folder) => LAYERS.findIndex((folders) => folders.includes(folder));

test.each(readdirSync(join(ROOT, 'src')).filter((name) => !name.includes('.')))(
  'src/%s imports only from the layers below it',
  (folder) => {
    const text = readdirSync(join(ROOT, 'src', folder))
      .map((file) => readFileSync(join(ROOT, 'src', folder, file), 'utf8'))
      .join('');
    const imported = [...text.matchAll(/(?:from |import\()'\.\.\/([\w.]+)/g)].map((match) => match[1]);
    expect(layerOf(folder)).toBeGreaterThanOrEqual(0);
    expect(imported.filter((other) => layerOf(other) < 0 || layerOf(other) >= layerOf(folder))).toEqual([]);
  },
);
