import { defineCommand } from 'argvc';
import { globals, repositoryOf } from '../globals.js';

export const prune = defineCommand({
  description: 'Remove old snapshots',
  parentGroups: [globals],
  options: {
    keepWithin: { type: 'duration', default: '90d', description: 'Keep those that are younger than this' },
    // A file that came with a cloned project must not be able to switch the question off.
    yes: { names: '-y,--yes', type: 'bool', configurable: 'trusted', description: 'Do not ask first' },
  },
  async run(context) {
    const { values, ask } = context;
    const repository = repositoryOf(context);
    const old = repository.snapshots().filter(({ time }) => Date.now() - time.getTime() > values.keepWithin);
    const names = old.map(({ name }) => name);
    if (names.length > 0 && !values.yes && !(await ask.confirm(`Remove ${names.join(', ')}?`))) return;
    for (const name of names) {
      repository.remove(name);
      console.log(`removed ${name}`);
    }
  },
});
