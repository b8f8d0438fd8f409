import type { Command } from 'commander';
import { parseWith } from '../app/parse-line.js';

import { type Diagnostic, refusal } from '../diagnostics/diagnostic.js';
import { render } from '../diagnostics/render.js';
import { Sink } from '../diagnostics/sink.js';
import type { Loader } from '../input/loader.js';
import { typedWords } from '../input/words.js';
import { selectFiles } from '../parse/config-input.js';
import { trialOf } from '../parse/context.js';

import { loaderFor, Parser } from '../parse/parser.js';
import { compileProgram, type Program } from '../parse/program.js';
import { bindLine } from './bind.js';
import { attachmentOf, type Delivery, deliver, parseWithParcel } from './deliver.js';
import { drivenProgram } from './driver.js';
import { configFlagsOf, helpEntriesOf, mayBeFlag, refuseClashes } from './flags.js';
import { exit } from './internals.js';
import { resolveLine } from './resolve.js';
import { Translation } from './translate.js';
import { treeOf } from './tree.js';
import type { CommanderConfig, CommanderProgram } from './types.js';

/**
 * Gives a commander program `--config`, `--no-config`, `--print-config`, `--config-template` and
 * `--explain-config`, and returns it. Call it once, on the top command, at any time before parsing.
 * Throws an `ArgvcError`, now or at a parse, if one of those flags is already an option.
 */
export function withConfig<P extends CommanderProgram>(program: P, config: CommanderConfig = {}): P {
  const root = program as unknown as Command;
  // The tree is translated only when a parse needs it, since most lines have no file.
  const bare = compileProgram({ name: 'program', help: { names: false }, config });
  const flags = configFlagsOf(root, bare);
  const attachment = attachmentOf(root);
  const check = (): void => {
    if (root.parent)
      throw refusal('usage', `withConfig takes the top command, and ${root.name()} is a subcommand`);
    refuseClashes(root, flags);
  };
  if (attachment.config) throw refusal('usage', 'withConfig has already been called on this program');
  if (bare.config.extras === 'keep')
    throw refusal(
      'invalid-spec',
      'config.extras: commander has nowhere to keep unknown keys; use warn or ignore',
    );
  check();
  attachment.config = config;
  listInHelp(root, bare);

  const { parseOptions } = root;

  root.parseOptions = (args) => {
    const parse = () => parseOptions.call(root, args);
    const { isPrepared } = attachment;
    attachment.isPrepared = false;
    if (isPrepared) return parse();
    attachment.callOff?.();
    check();
    // One loader, so that a default file that is found is not read again.
    const loader = loaderFor(bare);
    if (!args.some((arg) => mayBeFlag(flags, arg)) && !readsUnasked(bare, loader)) return parse();
    const delivery = readFiles(new Translation(root, config), args, loader);
    attachment.callOff = deliver(treeOf(root).slice(1), delivery, flags);
    return parseWithParcel(root, parse, delivery.get(root), flags);
  };
  return program;
}

function listInHelp(root: Command, bare: Program): void {
  const { createHelp } = root;
  root.createHelp = () => {
    const help = createHelp.call(root);
    const { visibleOptions } = help;
    help.visibleOptions = (command) => [
      ...visibleOptions.call(help, command),
      ...(command === root ? helpEntriesOf(root, bare) : []),
    ];
    return help;
  };
}

function readsUnasked(bare: Program, loader: Loader): boolean {
  const searching = trialOf(new Parser(bare, loader));
  const { inputs, profile } = selectFiles(searching, []);
  return inputs.length + searching.sink.reports.length > 0 || profile !== undefined;
}

/**
 * What the files under a line add to it. The whole line is read ahead of commander, so that a file
 * named after a subcommand still reaches the commands above, and all errors are found at once.
 */
function readFiles(translation: Translation, args: readonly string[], loader: Loader): Delivery {
  const { root } = translation;
  const program = drivenProgram(translation);
  const parser = new Parser(program, loader);
  const line = bindLine(translation, new Sink(), typedWords(args));
  if (line.request('help') || line.request('version')) return new Map();
  if (line.requests.some(({ role }) => role !== 'config' && role !== 'noConfig')) {
    const result = parseWith(parser, args);
    report(root, result.kind === 'error' ? result.diagnostics : result.warnings);
    if (result.kind === 'output') root.configureOutput().writeOut?.(result.text);
    exit(root, 'argvc.output', '(outputConfig)');
  }

  const configs = parser.configsOf(line);
  const isWhole = !line.incomplete;
  const { delivery } = resolveLine(translation, parser, line, configs.values, () => isWhole, 'files');
  report(root, parser.sink.drain());
  return delivery;
}

/** Prints warnings, or ends the program as commander does if there is an error among them. */
function report(root: Command, diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length === 0) return;
  const output = root.configureOutput();
  const text = render(diagnostics, { color: output.getErrHasColors?.() === true });
  const error = diagnostics.find(({ severity }) => severity === 'error');
  if (error) root.error(text.trimEnd(), { code: `argvc.${error.code}` });
  output.writeErr?.(text);
}
