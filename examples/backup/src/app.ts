// A backup tool in TypeScript. Try: npm install && npm run build && node dist/main.js backup
// The app stands apart from main.ts, so that tests and `argvc check --spec` can import it without running it.
import { defineApp } from 'argvc';
import { backup } from './commands/backup.js';
import { list } from './commands/list.js';
import { prune } from './commands/prune.js';
import { restore } from './commands/restore.js';
import { globals } from './globals.js';

export default defineApp({
  name: 'bk',
  version: '1.0.0',
  description: 'Keeps encrypted snapshots of your files.',
  style: 'git',
  completion: true,
  envPrefix: 'BK',
  config: { discover: true, profiles: true, command: true },
  groups: [globals],
  commands: { backup, list, restore, prune },
  examples: ["bk backup -x '*.log' src", { command: 'bk --profile usb list', description: 'Use a profile' }],
});
