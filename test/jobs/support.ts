import { argvc, folderWith } from '../support.js';

const HELP = `usage: kiln [-h] [options] {fire,cool} ...

options:
  -h, --help          show this help message and exit
  -v, --verbose       say more
  --steps N [N ...]   temperatures to hold
  --skip A,B,...      shelves to leave empty
  --tag TAG           a label
  --lid, --no-lid     close the lid
  --clay {soft,hard}  kind of clay

commands:
  fire   heat the kiln
  cool   let it rest
`;
const FIRE_HELP = `usage: kiln fire [-h] [--fan | --no-fan]

options:
  -h, --help        show this help message and exit
  --fan, --no-fan   blow
`;

// Prints its arguments, logs each call, and ends with the status that `--exit=N` gives.
const KILN = `const line = process.argv.slice(2).join(' ');
require('node:fs').appendFileSync('calls.log', line + '\\n');
console.log({ '--help': ${JSON.stringify(HELP)}, 'fire --help': ${JSON.stringify(FIRE_HELP)} }[line] ?? line);
process.exitCode = Number(/--exit=(\\d+)/.exec(line)?.[1] ?? 0);`;

export const PROGRAM = `program = ${JSON.stringify([process.execPath, 'kiln.cjs'])}`;

export const kilnFolder = (files) => folderWith({ 'kiln.cjs': KILN, ...files });

/** Runs `argvc run job.toml` beside the kiln program. */
export function run(job, flags = [], files = {}) {
  return argvc(['run', 'job.toml', ...flags], { cwd: kilnFolder({ 'job.toml': job, ...files }) });
}

/** The first line of each diagnostic. */
export const headlines = (stderr) => stderr.split('\n').filter((line) => /^\S/.test(line));
