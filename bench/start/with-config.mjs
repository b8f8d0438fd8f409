// The same app with commander and withConfig.
import { withConfig } from 'argvc/commander';
import { Command } from 'commander';

const program = new Command('app');
for (let n = 0; n < 20; n++) {
  if (n % 2 === 1) program.option(`--key${n} <n>`, '', Number);
  else program.option(n % 4 === 2 ? `--key${n}` : `--key${n} <text>`);
}
console.log(withConfig(program).parse().opts().key17);
