import { formatFloating } from '../grammar/numbers.js';

/**
 * Any value as data that JSON can hold. What has no literal becomes text, and `undefined` becomes `null`.
 *
 * @param rewrite Is applied to each text.
 */
export function jsonData(
  value: unknown,
  rewrite: (text: string) => string = String,
  above: readonly object[] = [],
): unknown {
  if (typeof value === 'string' || typeof value === 'bigint' || value instanceof RegExp)
    return rewrite(String(value));
  if (typeof value === 'number') {
    const text = formatFloating(value);
    return Number.isFinite(value) && rewrite(text) === text ? value : rewrite(text);
  }
  if (typeof value !== 'object' || value === null) return typeof value === 'boolean' ? value : null;
  if (above.includes(value)) return '[circular]';
  if (value instanceof Uint8Array) return { base64: Buffer.from(value).toString('base64') };
  const inner = (each: unknown): unknown => jsonData(each, rewrite, [...above, value]);
  if ('toJSON' in value && typeof value.toJSON === 'function') return inner(value.toJSON());
  if (Array.isArray(value) || value instanceof Set) return [...value].map(inner);
  const entries = value instanceof Map ? [...value] : Object.entries(value);
  return Object.fromEntries(entries.map(([key, each]) => [rewrite(String(key)), inner(each)]));
}
