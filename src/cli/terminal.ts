import { type Command, InvalidArgumentError, Option } from 'commander';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { render } from '../diagnostics/render.js';
import { Sink } from '../diagnostics/sink.js';
import { parseSize } from '../grammar/numbers.js';
import { createHost, type Host, wantsColor } from '../host/host.js';
import { DEFAULT_LIMITS, type Limits } from '../input/limits.js';
import { Loader } from '../input/loader.js';
import { say } from '../messages/cli.js';
import { inWords } from '../messages/message.js';

export const host: Host = createHost();

/** A loader for files that no spec describes. */
export function newLoader(limits: Partial<Limits> | undefined): Loader {
  return new Loader(host, new Sink(), limits);
}

/** A flag's value, read ahead of commander. */
export function earlyFlag(name: string): string | undefined {
  const { argv } = process;
  const words = argv.slice(2, argv.includes('--') ? argv.indexOf('--') : undefined);
  const at = words.findLastIndex((word) => word === name || word.startsWith(`${name}=`));
  return words[at] === name ? words[at + 1] : words[at]?.slice(name.length + 1);
}

// Read early, so that a mistake in the very flags before it comes out in this form too.
export const reportsJson: boolean = earlyFlag('--diagnostics') === 'json';

/** Prints diagnostics to standard error, as text or as one JSON object a line. */
export function report(diagnostics: readonly Diagnostic[], program = 'argvc'): void {
  if (diagnostics.length === 0) return;
  const asJson = (): string =>
    diagnostics.map(({ frame: _, ...fields }) => `${JSON.stringify(fields)}\n`).join('');
  host.stderr.write(reportsJson ? asJson() : render(diagnostics, { program, color: wantsColor(host) }));
}

/** Throws if there were errors, and otherwise prints any warnings. */
export function settle(sink: Sink): void {
  sink.throwIfFailed();
  report(sink.drain());
}

export interface CommonFlags {
  readonly limit?: Partial<Limits>;
}

export function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

function parseLimit(text: string, earlier: Partial<Limits> = {}): Partial<Limits> {
  const [name = '', written = ''] = text.split('=');
  const value = parseSize(written);
  if (Object.hasOwn(DEFAULT_LIMITS, name) && typeof value === 'number') return { ...earlier, [name]: value };
  throw new InvalidArgumentError(inWords(say.expectedLimit({ names: Object.keys(DEFAULT_LIMITS) })));
}

/** Adds the flags that every subcommand has. */
export function withCommonFlags(command: Command): Command {
  return command
    .addOption(
      new Option('--diagnostics <form>', 'how errors and warnings are printed').choices(['text', 'json']),
    )
    .option('--limit <name=number>', 'raise or lower a limit: size, nesting, includes or files', parseLimit);
}
