#!/usr/bin/env node
const HELP = `usage: words [options]

  --say TEXT           what to print
  --sizes N [N ...]    how large
  --[no-]loud          shout
  --status N           how to end`;

const args = process.argv.slice(2);
console.log(args.includes('--help') ? HELP : JSON.stringify(args));
if (args.includes('--status')) process.exitCode = Number(args[args.indexOf('--status') + 1]);
