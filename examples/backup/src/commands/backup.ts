import { readdir, readFile, stat } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { defineCommand } from 'argvc';
import { z } from 'zod';
import { globals, passphraseOf, repositoryOf } from '../globals.js';
import type { Files } from '../repository.js';

/** A file name in which `*` stands for any text. The handler gets it as a `RegExp`. */
const wildcard = z
  .string()
  .regex(/^[^/]+$/, 'give a name, not a path')
  .transform((text) => new RegExp(`^${text.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`));

async function* filesIn(path: string, excluded: readonly RegExp[]): AsyncGenerator<string> {
  if (excluded.some((pattern) => pattern.test(basename(path)))) return;
  if (!(await stat(path)).isDirectory()) yield path;
  else for (const name of await readdir(path)) yield* filesIn(join(path, name), excluded);
}

export const backup = defineCommand({
  description: 'Take a snapshot',
  parentGroups: [globals],
  options: {
    paths: {
      names: 'paths',
      type: 'path',
      list: true,
      required: true,
      exists: 'any',
      description: 'What to save',
    },
    exclude: {
      names: '-x,--exclude',
      list: true,
      merge: 'append',
      check: wildcard,
      description: 'A name to leave out',
    },
    name: {
      pattern: /^\w[\w.-]*$/,
      default: () => new Date().toISOString().replace(/\W/g, ''),
      description: 'What to call it, in place of the time',
    },
  },
  examples: ["bk backup -x '*.log' -x tmp src docs"],
  async run(context) {
    const { values, signal } = context;
    const passphrase = await passphraseOf(context);
    const files: Files = [];
    for (const top of values.paths.map((path) => resolve(path)))
      for await (const path of filesIn(top, values.exclude))
        files.push([relative(dirname(top), path), await readFile(path, { encoding: 'base64', signal })]);
    repositoryOf(context).save(values.name, files, passphrase);
    console.log(`saved ${files.length} files as ${values.name}`);
  },
});
