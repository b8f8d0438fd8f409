// A commander program with config files. Try: node examples/commander.mjs --config-template
import { realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { withConfig } from 'argvc/commander';
import { Command, InvalidArgumentError, Option } from 'commander';

function wholeNumber(text) {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Not a whole number.');
  return Number(text);
}

const program = new Command('web')
  .addOption(
    new Option('-p, --port <n>', 'port to listen on').argParser(wholeNumber).default(8080).env('WEB_PORT'),
  )
  .addOption(new Option('--log-level <level>', 'least level to log').choices(['debug', 'info', 'warn']))
  .option('--no-color', 'log without colour');

program
  .command('serve')
  .description('serve a folder')
  .argument('[root]', 'folder to serve', '.')
  .requiredOption('--workers <n>', 'number of processes', wholeNumber)
  .action((root, { workers }) => {
    console.log(`serving ${root} on port ${program.opts().port} with ${workers} workers`);
  });

export default withConfig(program, { files: ['web.toml'] });

// `argvc --spec` imports this module, so it parses only when it is the program being run.
if (realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) program.parse();
