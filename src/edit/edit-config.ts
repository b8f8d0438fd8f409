import { refusal } from '../diagnostics/diagnostic.js';
import { Sink } from '../diagnostics/sink.js';
import type { ReadOptions } from '../formats/convert.js';
import { list, scalar, type Value } from '../formats/items.js';
import { chooseFormat } from '../formats/registry.js';
import { createHost } from '../host/host.js';
import { Loader } from '../input/loader.js';
import { say } from '../messages/edit.js';
import { Editor } from './edit-content.js';
import { pathIn } from './show.js';

/** A value that a key can be set to. */
export type ConfigValue = string | number | bigint | boolean | null | readonly ConfigValue[];

/** New values by key, such as `server.port` or `users[0].name`. `undefined` unsets a key. */
export type ConfigChanges = Readonly<Record<string, ConfigValue | undefined>>;

function itemValueOf(key: string, value: ConfigValue): Value {
  if (Array.isArray(value)) return list(value.map((element) => itemValueOf(key, element)));
  if (typeof value === 'string') return scalar('string', value);
  if (typeof value === 'boolean') return scalar('boolean', String(value));
  if (typeof value === 'bigint' || Number.isFinite(value)) return scalar('number', String(value));
  if (value === null) return scalar('null', 'null');
  throw refusal('invalid-value', say.cannotSetKey({ key, reason: say.notAConfigValue() }));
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
  for (const [key, value] of Object.entries(changes))
    editor?.apply({
      path: pathIn(editor.document, key),
      value: value === undefined ? value : itemValueOf(key, value),
    });
  sink.throwIfFailed();
  return editor?.content ?? input;
}
