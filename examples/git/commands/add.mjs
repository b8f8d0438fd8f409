import { defineCommand } from 'argvc';
import { dryRun } from '../dry-run.mjs';

export const add = defineCommand({
  description: 'Stage files',
  options: { files: { names: 'files', list: true, required: true } },
  groups: [dryRun],
  run({ values, parentValues, host }) {
    const what = parentValues.verbose ? values.files.join(', ') : `${values.files.length} files`;
    host.stdout.write(`${values.dryRun ? 'would stage' : 'staged'} ${what}\n`);
  },
});
