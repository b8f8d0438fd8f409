import { type Command, InvalidArgumentError, Option } from 'commander';
import { Compilation } from '../compile/compilation.js';
import { compiledCommand } from '../compile/compile.js';
import { InputMux } from '../compile/mux.js';
import { shellLine } from '../compile/shell-quote.js';
import type { CommandStep } from '../compile/step.js';
import { stepArgv } from '../compile/step-argv.js';
import { refusal } from '../diagnostics/diagnostic.js';
import { refuseSecrets } from '../jobs/secrets.js';
import { say } from '../messages/cli.js';
import { inWords } from '../messages/message.js';
import type { Parser } from '../parse/parser.js';
import { emit, OUTPUT_FLAG } from './output.js';
import { Progress } from './progress.js';
import { parseCount } from './reading.js';
import { loadProgram, SPEC_FLAG, type SpecFlags } from './spec.js';
import { collect, host, report, withCommonFlags } from './terminal.js';

interface Flags extends SpecFlags {
  readonly emit?: 'sh' | 'json';
  readonly check?: boolean;
  readonly run?: boolean;
  readonly config?: readonly string[];
  readonly define?: Readonly<Record<string, string>>;
  readonly maxErrors?: number;
  readonly output?: string;
}

const LINES_IN_CHUNK = 4096;

function parseDefinition(text: string, earlier: Flags['define']): Flags['define'] {
  const [, name, value] = /^([A-Za-z_]\w*)=(.*)$/s.exec(text) ?? [];
  if (name === undefined || value === undefined)
    throw new InvalidArgumentError(inWords(say.expectedDefinition()));
  return { ...earlier, [name]: value };
}

export function addCompile(program: Command): void {
  const command = program
    .command('compile')
    .description('check every line of some scripts, then print or run their commands')
    .argument('<script...>', 'scripts or config files, read as one; - for standard input')
    .requiredOption(...SPEC_FLAG)
    .addOption(
      new Option('--emit <form>', 'print shell lines (the default) or JSON lines').choices(['sh', 'json']),
    )
    .addOption(new Option('--check', 'print nothing').conflicts('output'))
    .addOption(
      new Option('--run', "run the app's handlers, up to the first failure").conflicts(['check', 'output']),
    )
    .option('--config <file>', 'a config file under every command (repeatable)', collect)
    .option('-D, --define <name=value>', 'set a variable (repeatable)', parseDefinition)
    .option(
      '--max-errors <n>',
      'print this many errors and count the rest; 0 for all (default: 100)',
      parseCount,
    )
    .option(...OUTPUT_FLAG);
  withCommonFlags(command).action(compileScripts);
}

async function compileScripts(scripts: readonly string[], flags: Flags): Promise<void> {
  const program = await loadProgram(flags);
  const mux = scripts.reduce(
    (all, script) => all.queue(script),
    new InputMux({ host, limits: program.app.limits }),
  );
  const maxErrors = flags.maxErrors === 0 ? Infinity : flags.maxErrors;
  const compilation = new Compilation(program, mux, {
    config: flags.config,
    variables: flags.define,
    maxErrors,
  });
  // Output waits for the last line to pass. Joined into chunks, it takes little more room than its text.
  const chunks: string[] = [];
  const lines: string[] = [];
  const print = (step: CommandStep, parser: Parser): void => {
    const { argv, shows } = stepArgv(parser, step);
    if (program.hasSecret && step.resolved) refuseSecrets(step.resolved.root, shows, parser.sink);
    lines.push(
      flags.emit === 'json'
        ? JSON.stringify(compiledCommand(step, argv))
        : shellLine([program.app.name, ...argv]),
    );
    if (lines.length === LINES_IN_CHUNK) chunks.push([...lines.splice(0), ''].join('\n'));
  };
  const progress = new Progress(host.stderr);
  const prints = !flags.check && !flags.run;
  compilation.check(prints ? print : undefined, (at) => progress.update(at));
  progress.end();
  report(compilation.diagnostics);
  if (compilation.omitted > 0) throw refusal('limit', say.moreErrors({ count: compilation.omitted }));
  if (compilation.errors > 0) process.exitCode = 2;
  else if (prints) emit([...chunks, [...lines, ''].join('\n')], flags.output);
  else if (flags.run) {
    const { status, diagnostics } = await compilation.run();
    report(diagnostics);
    process.exitCode = status;
  }
}
