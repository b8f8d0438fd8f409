import type { DiagnosticCode } from '../diagnostics/diagnostic.js';
import type { Secrets } from '../diagnostics/secrets.js';
import type { Span } from '../diagnostics/source.js';
import type { Name } from '../grammar/model.js';
import type { Word } from '../input/words.js';
import type { Message } from '../messages/message.js';

/** Where an assignment stands among the others. Each layer is one object, so `===` tells them apart. */
export interface Layer {
  /** A `call` is a shell command that was given its values by key. */
  readonly kind: 'environment' | 'file' | 'call' | 'typed';
  /** The higher wins. Files count up from 1. */
  readonly height: number;
  /** Within one file, the keys of a `[[repeat]]` beat those that are meant for every run. */
  readonly depth: number;
  /** The profile of a file that this is. */
  readonly profile?: string | undefined;
}

export const ENVIRONMENT_BELOW_FILES: Layer = { kind: 'environment', height: 0, depth: 0 };
export const ENVIRONMENT: Layer = { kind: 'environment', height: 2 ** 29, depth: 0 };
/** What was typed on a shell's own command line, which lies under each line of its session. */
export const SESSION: Layer = { kind: 'typed', height: ENVIRONMENT.height + 1, depth: 0 };
export const CALL: Layer = { kind: 'call', height: SESSION.height + 1, depth: 0 };
export const TYPED: Layer = { kind: 'typed', height: CALL.height + 1, depth: 0 };

export function fileLayer(height: number, depth = 0): Layer {
  return { kind: 'file', height, depth };
}

/** Sorts layers lowest first. */
export function compareLayers(a: Layer, b: Layer): number {
  return a.height - b.height || a.depth - b.depth;
}

/** One assignment to an option, from any source. */
export interface Use {
  readonly name: Name;
  /** What its source called the option: the name typed, the key or the variable. */
  readonly label: string;
  /** Where that name stands. */
  readonly at: Span;
  /** The values, not yet converted. There are none where the name stands alone. */
  readonly words: Word[];
  readonly layer: Layer;
  /** What only files can say. */
  readonly special: Special | undefined;
}

export function typedUse(name: Name, label: string, at: Span, words: Word[]): Use {
  return { name, label, at, words, layer: TYPED, special: undefined };
}

/** Whether a use is of a secret option, or has taken the words of one for its value. */
export function holdsSecret({ name, words }: Use, secrets: Secrets): boolean {
  return name.option.secret || (secrets.arePossible && words.some((word) => secrets.covers(word)));
}

export type Special =
  /** An empty list, or an empty row of a nested one. */
  | { readonly kind: 'empty' | 'emptyRow' }
  /** JSON's `null`, which cancels all below it. */
  | { readonly kind: 'unset' }
  /** A table, whose keys go with the words one by one. */
  | { readonly kind: 'table'; readonly keys: readonly string[] }
  /** A value that does not fit. It is reported only if it wins. */
  | { readonly kind: 'fault'; readonly code: DiagnosticCode; readonly message: Message; readonly at: Span };

/** The uses of each of a command's options, by the option's index. */
export type UsesByOption = readonly (readonly Use[] | undefined)[];
