import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { defineCommand } from 'argvc';
import { globals, passphraseOf, repositoryOf } from '../globals.js';

export const restore = defineCommand({
  description: "Write a snapshot's files to a new folder",
  parentGroups: [globals],
  options: {
    snapshot: { names: 'snapshot', description: 'Its name. You are asked to pick one if it is left out' },
    to: { type: 'path', required: true, exists: 'none', description: 'The folder to create' },
  },
  async run(context) {
    const { values, ask } = context;
    const repository = repositoryOf(context);
    const names = repository.snapshots().map(({ name }) => name);
    if (names.length === 0) throw new Error('there are no snapshots yet');
    const name = values.snapshot ?? (await ask.choice('Snapshot', names, { default: names.at(-1) }));
    const files = repository.load(name, await passphraseOf(context));
    for (const [file, content] of files) {
      const path = join(values.to, file);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, content, 'base64');
    }
    console.log(`restored ${files.length} files from ${name}`);
  },
});
