import type { Span } from '../diagnostics/source.js';
import type { Document } from '../formats/document.js';
import type { Item } from '../formats/items.js';
import type { Command, Option } from '../grammar/model.js';
import type { Layer, Use } from './use.js';

/** What one file says about one command. */
export interface FileValues {
  readonly command: Command;
  readonly layer: Layer;
  readonly uses: Map<Option, Use[]>;
  /** Uses of a key that the same table sets again. */
  readonly beaten: Use[];
  /** Values for every run of a subcommand. */
  readonly defaults: Map<Command, FileValues>;
  /** The subcommands that the file runs, in order. */
  readonly runs: FileRun[];
  readonly extras: string[];
  /** The keys that the spec lacks, under `config.extras: "pass"`. */
  passed?: Omit<Document, 'items'> & { readonly items: Item[] };
}

export interface FileRun {
  readonly command: Command;
  readonly at: Span;
  /** The values of a `[[repeat]]`. A plain `[section]` has none of its own, and runs at most once. */
  readonly own?: FileValues;
}

export function noValues(command: Command, layer: Layer): FileValues {
  return { command, layer, uses: new Map(), beaten: [], defaults: new Map(), runs: [], extras: [] };
}
