// A job's matrix: products of axes, where each value of an axis is a small file that lies over the others.
import { placeOf } from '../argv/key-words.js';
import { isSection } from '../argv/sections.js';
import type { Sink } from '../diagnostics/sink.js';
import type { Source, Span } from '../diagnostics/source.js';
import { splitBare } from '../formats/bare-list.js';
import type { Document } from '../formats/document.js';
import { type Item, nest, underlined, type Value, valuesWithin } from '../formats/items.js';
import { plainScalar } from '../formats/literals.js';
import type { MergedItem } from '../formats/merge.js';
import { say } from '../messages/jobs.js';
import { MASK } from '../messages/phrases.js';

/** One value of one key. */
export interface Cell extends Document {
  /** The dotted key. */
  readonly key: string;
  readonly value: Value;
}

type Axis = readonly Cell[];

export class Matrix {
  private readonly products: readonly (readonly Axis[])[];
  private readonly files: ReadonlyMap<Source | undefined, Document>;
  /** Where the matrix starts, if there is one. */
  readonly at: Span | undefined;

  /**
   * @param tables One for each product. With none, there is one run.
   * @param isSet Whether `--set` decides a dotted key, so that its values would only repeat a run.
   */
  constructor(
    tables: readonly MergedItem[],
    layers: readonly Document[],
    isSet: (key: string) => boolean,
    private readonly sink: Sink,
  ) {
    this.files = new Map(layers.map((layer) => [layer.source, layer]));
    this.at = tables[0] && placeOf(tables[0]);
    const products = tables.filter(isSection).map(({ value }) => this.axes(value.items, []));
    this.products = (products.length > 0 ? products : [[]]).map((axes) =>
      axes.filter(([cell]) => cell && !isSet(cell.key)),
    );
  }

  get cells(): Cell[] {
    return this.products.flat(2);
  }

  /** The number of runs, which is known without making them. */
  get size(): number {
    return this.products.reduce((sum, axes) => sum + axes.reduce((size, { length }) => size * length, 1), 0);
  }

  /** The cells of each run. The last key varies fastest. */
  *runs(): Generator<Cell[]> {
    for (const axes of this.products) {
      const picks = axes.map(() => 0);
      for (let turned = 0; turned >= 0; ) {
        yield axes.map((axis, index) => axis[picks[index] ?? 0] as Cell);
        turned = picks.findLastIndex((pick, index) => pick + 1 < (axes[index]?.length ?? 0));
        picks[turned] = (picks[turned] ?? 0) + 1;
        picks.fill(0, turned + 1);
      }
    }
  }

  /** A run's values for people to read: `lr=0.1 layers=[64, 32]`. */
  describe(cells: readonly Cell[]): string {
    return cells
      .map(({ key, value, source }) => {
        const isSecret = valuesWithin(value).some(({ start, end }) =>
          this.sink.secrets.covers(source.span(start, end)),
        );
        return `${key}=${isSecret ? MASK : shown(value)}`;
      })
      .join(' ');
  }

  /** A table holds a subcommand's axes. The elements of a list of tables are repeats, and make one axis. */
  private axes(items: readonly MergedItem[], above: readonly Item[]): Axis[] {
    const axes: Axis[][] = [];
    const repeats = new Map<string, Cell[]>();
    for (const item of items) {
      const { key, value } = item;
      const path = [...above, item];
      if (value.kind === 'table' && value.form !== 'repeated') axes.push(this.axes(value.items, path));
      else if (value.kind !== 'table')
        axes.push([this.valuesOf(item).map((each) => this.cell(item, path, each))]);
      else {
        const axis = repeats.get(key) ?? [];
        if (axis.push(this.cell(item, path, { ...value, form: 'section' })) === 1) axes.push([axis]);
        repeats.set(key, axis);
      }
    }
    return axes.flat();
  }

  private valuesOf(item: MergedItem): readonly Value[] {
    const { key, value, source } = item;
    if (value.kind === 'bare' && value.text !== '')
      return splitBare(value, source?.text ?? '', { separator: ',', atSpaces: false }).map(
        ({ text, start, end }) => plainScalar(text, start, end, 'string'),
      );
    if (value.kind !== 'list') return [value];
    if (value.values.length === 0)
      this.sink.error('invalid-value', say.matrixKeyIsEmpty({ key }), placeOf(item, value));
    return value.values;
  }

  private cell(item: MergedItem, path: readonly Item[], value: Value): Cell {
    const { source, format } = this.files.get(item.source) as Document;
    const { start, end } = underlined(item);
    const steps = path.map(({ key }) => ({ key, start: item.start, end: item.end }));
    return {
      source,
      format,
      items: [nest(steps, value, start, end)],
      key: steps.map(({ key }) => key).join('.'),
      value,
    };
  }
}

function shown(value: Value): string {
  if (value.kind === 'table')
    return `{${value.items.map((item) => `${item.key}=${shown(item.value)}`).join(', ')}}`;
  return value.kind === 'list' ? `[${value.values.map(shown).join(', ')}]` : value.text;
}
