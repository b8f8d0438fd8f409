import { compileDialect, type Dialect, type DialectSettings } from './dialect/dialect.js';
import { Scanner } from './dialect/scanner.js';
import { DialectWriter } from './dialect/writer.js';
import { readIni } from './ini/reader.js';
import type { Format, Item, ReadContext } from './items.js';
import { reporterOf } from './reporter.js';
import { readToml } from './toml/reader.js';

/** A dialect's marks, and how a format made of them is selected. */
export type ConfigBaseSettings = DialectSettings & Pick<Format, 'name' | 'extensions'>;

/**
 * The reader and writer of `key = value` files. TOML and INI are two settings of it.
 *
 * @example new ConfigBase({ valueSeparator: ':', comment: '%' })
 */
export class ConfigBase implements Format {
  static readonly toml: ConfigBase = new ConfigBase({ name: 'toml', extensions: ['.toml'], base: 'toml' });
  static readonly ini: ConfigBase = new ConfigBase({
    name: 'ini',
    extensions: ['.ini', '.cfg', '.cnf'],
    base: 'ini',
  });

  readonly name: string;
  readonly extensions: readonly string[];
  /** @internal */
  readonly dialect: Dialect;

  constructor({ name = 'custom', extensions = [], ...settings }: ConfigBaseSettings = {}) {
    this.name = name;
    this.extensions = extensions;
    this.dialect = compileDialect(settings);
  }

  read(text: string, context: ReadContext): readonly Item[] {
    const { base, maxLayers } = this.dialect;
    const items = (base === 'toml' ? readToml : readIni)(
      new Scanner(text, this.dialect, reporterOf(context)),
    );
    return maxLayers === Infinity ? items : prune(items, maxLayers);
  }

  write(items: readonly Item[]): string {
    return new DialectWriter(this.dialect).write(items);
  }
}

function prune(items: readonly Item[], layers: number): Item[] {
  return items.flatMap((item) => {
    const { value } = item;
    if (value.kind !== 'table') return [item];
    const kept = layers === 0 ? [] : prune(value.items, layers - 1);
    return layers === 0 || (value.implied && kept.length === 0)
      ? []
      : [{ ...item, value: { ...value, items: kept } }];
  });
}

/** The marks of a format, if it is a dialect. */
export function dialectOf(format: Format): Dialect | undefined {
  return (format as Partial<ConfigBase>).dialect;
}
