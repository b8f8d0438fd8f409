import { defineGroup } from 'argvc';

/** Shared by every command that would change something. */
export const dryRun = defineGroup({
  title: 'Safety',
  options: { dryRun: { names: '-n,--dry-run', type: 'bool', description: 'Change nothing' } },
});
