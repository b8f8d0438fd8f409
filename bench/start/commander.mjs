// The peer: the same app with commander and smol-toml.
import { readFileSync } from 'node:fs';
import { Command } from 'commander';
import { parse } from 'smol-toml';

const program = new Command('app').option('--config <file>');
for (let n = 0; n < 20; n++) {
  if (n % 2 === 1) program.option(`--key${n} <n>`, '', Number);
  else program.option(n % 4 === 2 ? `--key${n}` : `--key${n} <text>`);
}
const typed = program.parse().opts();
const values = { ...parse(readFileSync(typed.config, 'utf8')), ...typed };
console.log(values.key17);
