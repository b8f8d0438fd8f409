import { refusal } from '../diagnostics/diagnostic.js';
import { Sink } from '../diagnostics/sink.js';
import type { ReadOptions } from '../formats/convert.js';
import { item, list, scalar, table, type Value } from '../formats/items.js';
import { chooseFormat } from '../formats/registry.js';
import { createHost } from '../host/host.js';
import { Loader } from '../input/loader.js';
import { say } from '../messages/edit.js';
import { Editor } from './edit-content.js';
import { nameOf } from './key.js';
import { pathIn } from './show.js';

/** A value that a key can be set to. */
export type ConfigValue = string | number | bigint | boolean | null | readonly ConfigValue[] | ConfigChanges;

/** New values by key, such as `server.port` or `users[0].name`. `undefined` unsets a key, and an object changes the keys of a table. */
export interface ConfigChanges {
  readonly [key: string]: ConfigValue | undefined;
}

function isObject(value: unknown): value is ConfigChanges {
  return (
    typeof value === 'object' &&
    value !== null &&
    [Object.prototype, null].includes(Object.getPrototypeOf(value))
  );
}

function itemValueOf(key: string, value: ConfigValue): Value {
  if (Array.isArray(value)) return list(value.map((element) => itemValueOf(key, element)));
  if (typeof value === 'string') return scalar('string', value);
  if (typeof value === 'boolean') return scalar('boolean', String(value));
  if (typeof value === 'bigint' || Number.isFinite(value)) return scalar('number', String(value));
  if (value === null) return scalar('null', 'null');
  if (isObject(value)) {
    const pairs = Object.entries(value);
    return table(
      'inline',
      pairs.flatMap(([name, each]) => (each === undefined ? [] : item(name, itemValueOf(key, each)))),
    );
  }
  throw refusal('invalid-value', say.cannotSetKey({ key, reason: say.notAConfigValue() }));
}

/** One key and its value for each change. Within an object a name is whole, whatever dots it has. */
function flattened(key: string, value: ConfigValue | undefined): [string, Value | undefined][] {
  if (!isObject(value)) return [[key, value === undefined ? value : itemValueOf(key, value)]];
  return Object.entries(value).flatMap(([name, each]) => flattened(`${key}.${nameOf([name])}`, each));
}

/**
 * Sets and unsets keys of config text or bytes, and leaves every other byte as it is.
 * Throws an `ArgvcError` if the input has an error, or an edit would change any other value.
 *
 * @example editConfig('port = 80 # why\n', { port: 90 }, { name: 'web.toml' })
 */
export function editConfig(input: string, changes: ConfigChanges, options?: ReadOptions): string;
export function editConfig(input: Uint8Array, changes: ConfigChanges, options?: ReadOptions): Uint8Array;
export function editConfig(
  input: string | Uint8Array,
  changes: ConfigChanges,
  options: ReadOptions = {},
): string | Uint8Array {
  const { name = '<input>', formats, strict, limits } = options;
  const format = options.format === undefined ? undefined : chooseFormat(options.format, formats);
  const sink = new Sink();
  const editor = Editor.open(new Loader(createHost(), sink, limits), name, input, {
    format,
    formats,
    strict,
  });
  for (const [key, value] of Object.entries(changes).flatMap((change) => flattened(...change)))
    editor?.apply({ path: pathIn(editor.document, key), value });
  sink.throwIfFailed();
  return editor?.content ?? input;
}
