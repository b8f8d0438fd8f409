import { defineCommand } from 'argvc';
import { globals, repositoryOf } from '../globals.js';

export const list = defineCommand({
  description: 'List the snapshots, oldest first',
  aliases: ['ls'],
  parentGroups: [globals],
  options: { output: { names: '-o,--output', choices: ['names', 'json'], default: 'names' } },
  run(context) {
    const snapshots = repositoryOf(context).snapshots();
    if (context.values.output === 'json') console.log(JSON.stringify(snapshots));
    else for (const { name } of snapshots) console.log(name);
  },
});
