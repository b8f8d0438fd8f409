import { defineCommand } from 'argvc';
import { dryRun } from '../dry-run.mjs';

export const commit = defineCommand({
  description: 'Record what is staged',
  aliases: ['ci'],
  options: { message: { names: '-m,--message', required: true, repeat: 'join', delimiter: ' / ' } },
  groups: [dryRun],
  run({ values, host }) {
    host.stdout.write(`${values.dryRun ? 'would commit' : 'committed'}: ${values.message}\n`);
  },
});
