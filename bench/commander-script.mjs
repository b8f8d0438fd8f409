// The peer of `argvc compile --check`: one commander program parses every line of a script.
import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { COMMANDS, OPTIONS } from './inputs.mjs';

const program = new Command('app');
let parsed = 0;
for (const name of COMMANDS) {
  const command = program.command(name).action(() => {
    parsed++;
  });
  for (const [key, type] of OPTIONS) {
    if (type === 'int') command.option(`--${key} <n>`, '', (text) => Number.parseInt(text, 10));
    else command.option(type === 'bool' ? `--${key}` : `--${key} <text>`);
  }
}
const lines = readFileSync(process.argv[2], 'utf8').trimEnd().split('\n');
for (const line of lines) program.parse(line.split(' '), { from: 'user' });
process.exitCode = parsed === lines.length ? 0 : 1;
