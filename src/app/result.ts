import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Origin, Values } from '../grammar/handlers.js';

import type { ResolvedLine } from '../parse/line.js';
import { originOfKey } from '../parse/origin.js';

import type { Parser } from '../parse/parser.js';
import type { ResolvedRun } from '../parse/run.js';
import { valuesOf, visibleChildren } from '../parse/values.js';
import { type WriteOptions, writeConfig } from '../write/config.js';

import type { ValuesOf } from './infer.js';

/** What an app and each run of a subcommand have in common. */
export interface Parsed<V = Values, Commands = unknown> {
  readonly values: V;
  /** One entry for each run of a subcommand, in order. `name` tells their types apart. */
  readonly commands: CommandResult<Commands>[];
  /** Unknown words that were kept. */
  readonly extras: string[];
  readonly warnings: readonly Diagnostic[];
  /** The config files that were read, lowest layer first, and the folders and default files that were looked at. */
  readonly configFiles: { readonly read: readonly string[]; readonly searched: readonly string[] };
  /** The profile that was chosen. */
  readonly profile: string | undefined;
  /** Where a value came from, and what it overrode. */
  origin(key: keyof V & string): Origin;
  /** A config file that reads back to these values, secrets aside. Throws if the format cannot hold them. */
  configToStr(options?: WriteOptions): string;
}

type RunOf<Name, Spec> = { readonly name: Name } & Parsed<
  ValuesOf<Spec>,
  'commands' extends keyof Spec ? NonNullable<Spec['commands']> : Record<never, never>
>;

export type CommandResult<Commands = unknown> = unknown extends Commands
  ? Parsed & { readonly name: string }
  : { [Name in keyof Commands]: RunOf<Name, Commands[Name]> }[keyof Commands];

export interface OkResult<V = Values, Commands = unknown> extends Parsed<V, Commands> {
  readonly kind: 'ok';
}

/** Help, a version or a printed config, for standard output. */
export interface OutputResult {
  readonly kind: 'output';
  readonly text: string;
  /** The exit status, where it is not 0: `config get` found no value. */
  readonly status?: 1;
  readonly warnings: readonly Diagnostic[];
}

export interface ErrorResult {
  readonly kind: 'error';
  /** Every error and warning, in reading order. */
  readonly diagnostics: readonly Diagnostic[];
  /** The same, as text for standard error. */
  readonly text: string;
}

export type ParseResult<V = Values, Commands = unknown> = OkResult<V, Commands> | OutputResult | ErrorResult;

/** What lies behind a result. */
export interface Backing {
  readonly parser: Parser;
  readonly line: ResolvedLine;
  readonly run: ResolvedRun;
}

const BACKING = Symbol('backing');

export function backingOf(result: object): Backing {
  if (BACKING in result) return result[BACKING] as Backing;
  throw new TypeError('expected a result of kind "ok" from app.parse');
}

export function resultOf<Head extends object>(
  head: Head,
  backing: Backing,
  warnings: readonly Diagnostic[],
): Head & Parsed {
  const {
    parser,
    run,
    line: { configs },
  } = backing;
  const result: Head & Parsed = {
    ...head,
    values: valuesOf(run),
    commands: visibleChildren(run).map((child) =>
      resultOf({ name: child.command.name }, { ...backing, run: child }, warnings),
    ),
    extras: run.extras,
    warnings,
    configFiles: { read: configs.read, searched: configs.searched },
    profile: configs.profile?.text,
    origin: (key) => originOfKey(run, key),
    configToStr: (options) => writeConfig(parser, run, options),
  };
  return Object.defineProperty(result, BACKING, { value: backing });
}
