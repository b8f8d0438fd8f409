// A small git look-alike, split over files. Try: node examples/git/main.mjs -v add a.txt commit -m first
import { defineApp } from 'argvc';
import { add } from './commands/add.mjs';
import { commit } from './commands/commit.mjs';
import { remote } from './commands/remote.mjs';

await defineApp({
  name: 'geet',
  version: '1.0.0',
  description: 'Says what git would do.',
  minCommands: 1,
  fallthrough: true,
  options: { verbose: { names: '-v,--verbose', type: 'count', description: 'Say more' } },
  commands: { add, commit, remote },
}).main();
