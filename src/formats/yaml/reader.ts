// Turns the yaml package's nodes into items: tags, anchors and `<<` are resolved here.
import {
  type Alias,
  isAlias,
  isMap,
  isSeq,
  type ParsedNode,
  type Scalar as ScalarNode,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import type { DiagnosticCode } from '../../diagnostics/diagnostic.js';
import type { Message } from '../../messages/message.js';
import { say } from '../../messages/yaml.js';
import { type Extent, type Item, item, list, scalar, table, type Value } from '../items.js';
import { type Reporter, reportTooDeep } from '../reporter.js';
import { warnOfLookalikes } from './lookalikes.js';
import { CORE_TAG, plainKind, SCALAR_TAGS } from './scalars.js';
import { Syntax } from './syntax.js';

/** What a key or value counts for, besides its text, when an alias repeats it. Each takes far more room than a character. */
const VALUE_SIZE = 32;
// Compose and GitLab keep anchors under such keys, which mean nothing themselves.
const HOLDER = /^(?:x-|\.)/;

interface Anchor {
  /** Nothing if the value has a mistake, which has been reported. */
  readonly value: Value | undefined;
  /** The value's size and depth with its own aliases expanded. */
  readonly size: number;
  readonly depth: number;
}

type Pair = YAMLMap.Parsed['items'][number];

function hasUsualTag(node: YAMLMap.Parsed | YAMLSeq.Parsed): boolean {
  return node.tag === undefined || node.tag === CORE_TAG + (isMap(node) ? 'map' : 'seq');
}

class YamlReader {
  /** An anchor is `open` while its value is being read. */
  private readonly anchors = new Map<string, Anchor | 'open'>();
  private size = 0;
  private deepest = 0;
  /** Where the value that was read last ends. A node's own end takes in comments and blank lines. */
  private end = 0;
  private isPastLimit = false;

  constructor(
    private readonly text: string,
    private readonly context: Reporter,
    private readonly syntax: Syntax,
  ) {}

  read(): readonly Item[] {
    const items = this.items(this.topLevel(), 1);
    if (!this.isPastLimit) return items;
    this.drop({ start: 0, end: this.text.length });
    return [];
  }

  private *topLevel(): Generator<Pair> {
    for (const part of this.syntax.parts()) {
      if (isMap(part) && hasUsualTag(part)) yield* part.items;
      else {
        const value = this.value(part, 0);
        if (value && value.kind !== 'null')
          this.fail(value.kind === 'list' ? say.yamlTopLevelList() : say.yamlExpectedKey(), value);
      }
    }
  }

  private fail(message: Message, { start, end }: Extent, code?: DiagnosticCode): undefined {
    this.context.error(message, start, end, code);
    return undefined;
  }

  /** @param depth The number of tables and lists around the node. */
  private value(node: ParsedNode, depth: number): Value | undefined {
    if (isAlias(node)) return this.alias(node, depth);
    if (node.anchor === undefined) return this.content(node, depth);
    const { size, deepest } = this;
    this.deepest = depth;
    this.anchors.set(node.anchor, 'open');
    const value = this.content(node, depth);
    // An anchor of the same name inside the value is the later one, and stays.
    if (this.anchors.get(node.anchor) === 'open')
      this.anchors.set(node.anchor, { value, size: this.size - size, depth: this.deepest - depth });
    this.deepest = Math.max(deepest, this.deepest);
    return value;
  }

  private alias({ source, range: [start, end] }: Alias.Parsed, depth: number): Value | undefined {
    const anchor = this.anchors.get(source);
    this.end = end;
    if (anchor === 'open') return this.fail(say.yamlAliasLoop(), { start, end }, 'loop');
    // Broken syntax may have swallowed the anchor.
    if (!anchor)
      return this.syntax.hasMistakes ? undefined : this.fail(say.yamlUnknownAlias(), { start, end });
    if (!anchor.value || !this.reach(depth + anchor.depth, start)) return undefined;
    this.size += anchor.size;
    this.isPastLimit = this.context.repeat?.(anchor.size, start, end) === false;
    return { ...anchor.value, start, end, aliasOf: anchor.value.aliasOf ?? anchor.value };
  }

  /** Notes a depth, and tells whether reading may go on. */
  private reach(depth: number, start: number): boolean {
    this.deepest = Math.max(this.deepest, depth);
    if (depth > this.context.nesting && !this.isPastLimit) reportTooDeep(this.context, start);
    this.isPastLimit ||= depth > this.context.nesting;
    return !this.isPastLimit;
  }

  private content(node: Exclude<ParsedNode, Alias.Parsed>, depth: number): Value | undefined {
    this.size += VALUE_SIZE;
    if (!isMap(node) && !isSeq(node)) return this.scalar(node);
    if (!this.reach(depth + 1, node.range[0])) return undefined;
    const value = isMap(node) ? this.table(node, depth + 1) : this.list(node, depth + 1);
    return hasUsualTag(node) ? value : this.refuseTag(node);
  }

  private refuseTag({ tag = '', range: [valueStart] }: ParsedNode): undefined {
    let start = this.text.lastIndexOf('!', valueStart);
    while (start > 0 && !/[\s,[{]/.test(this.text.charAt(start - 1))) start--;
    const end = start + this.text.slice(start, valueStart).search(/\s|$/);
    const name = tag.replace(CORE_TAG, '');
    const isKnown = SCALAR_TAGS.has(name) || name === 'map' || name === 'seq';
    return this.fail(isKnown ? say.yamlWrongTag({ tag: `!!${name}` }) : say.yamlUnknownTag(), { start, end });
  }

  private scalar(node: ScalarNode.Parsed): Value | undefined {
    const { source, tag, type } = node;
    let [start, end] = node.range;
    if (type === 'BLOCK_LITERAL' || type === 'BLOCK_FOLDED')
      end = start + this.text.slice(start, end).trimEnd().length;
    this.end = end;
    this.size += source.length;
    warnOfLookalikes(node, this.text, this.context);
    if (tag === undefined || tag === '!')
      return scalar(type === 'PLAIN' && !tag ? plainKind(source) : 'string', source, start, end);
    const kind = SCALAR_TAGS.get(tag.replace(CORE_TAG, ''))?.(source);
    return kind ? scalar(kind, source, start, end) : this.refuseTag(node);
  }

  private list(node: YAMLSeq.Parsed, depth: number): Value | undefined {
    const values = node.items.map((element) => this.value(element, depth));
    if (node.flow) this.end = node.range[1];
    // A table keeps its sound keys, but part of a list would be a wrong list.
    return values.every((value) => value !== undefined) ? list(values, node.range[0], this.end) : undefined;
  }

  private table(node: YAMLMap.Parsed, depth: number): Value | undefined {
    const items = this.items(node.items, depth);
    if (node.flow) this.end = node.range[1];
    // `{{ name }}` is a template's text, and not a table that happens to be empty.
    const isTemplate = node.items.length === 1 && isMap(node.items[0]?.key);
    return isTemplate ? undefined : table('inline', items, node.range[0], this.end);
  }

  private items(pairs: Iterable<Pair>, depth: number): Item[] {
    const items: Item[] = [];
    const keys = new Set<string>();
    for (const pair of pairs) {
      const key = this.key(pair.key, depth);
      const isMerge = key?.text === '<<' && this.text[key.start] === '<';
      const { end: keyEnd } = this;
      const anchorsBefore = this.anchors.size;
      // In `{ a }` the key has no value at all.
      const value = pair.value
        ? this.value(pair.value, isMerge ? depth - 1 : depth)
        : scalar('null', '', keyEnd, keyEnd);
      const isTwice = key && !isMerge && keys.has(key.text);
      if (isTwice) this.fail(say.yamlDuplicateKey({ key: key.text }), key, 'duplicate');
      if (key && !isMerge) keys.add(key.text);
      if (!key || !value || isTwice) this.drop({ start: pair.value?.range[0] ?? keyEnd, end: this.end });
      else if (isMerge) for (const merged of this.merged(value)) items.push(merged);
      else if (this.anchors.size > anchorsBefore && HOLDER.test(key.text))
        items.push({ ...item(key.text, value, key.start, key.end), holdsAnchors: true });
      else items.push(item(key.text, value, key.start, key.end));
    }
    return items.filter((each) => !each.isMerged || this.wins(each, keys));
  }

  /** A table's own keys win over merged ones, and an earlier merged key over a later one. */
  private wins({ key, value }: Item, taken: Set<string>): boolean {
    const isTaken = taken.has(key);
    if (isTaken) this.drop(value);
    taken.add(key);
    return !isTaken;
  }

  /** No option will claim a value that is left out, so none could mask it as its secret. */
  private drop({ start, end }: Extent): void {
    this.context.conceal?.(start, end);
  }

  private key(node: ParsedNode, depth: number): (Extent & { readonly text: string }) | undefined {
    const key = this.value(node, depth);
    if (key?.kind === 'table' || key?.kind === 'list') return this.fail(say.yamlKeyNotText(), key);
    return key?.kind === 'null' && key.text === '' ? this.fail(say.yamlExpectedKey(), key) : key;
  }

  /** The items that the value of `<<` brings. */
  private merged(value: Value): Item[] {
    const tables = value.kind === 'list' ? value.values : [value];
    if (!tables.every((each) => each.kind === 'table')) return this.fail(say.yamlBadMerge(), value) ?? [];
    return tables.flatMap(({ items }) => items.map((each) => ({ ...each, isMerged: true })));
  }
}

export function readYaml(text: string, context: Reporter): readonly Item[] {
  return new YamlReader(text, context, new Syntax(text, context)).read();
}
