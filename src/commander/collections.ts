import { isDeepStrictEqual } from 'node:util';

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' &&
    value !== null &&
    [Object.prototype, null].includes(Object.getPrototypeOf(value))
  );
}

/** A shallow copy of an array, set, map or plain object. Any other value is given back. */
export function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return [...value];
  if (value instanceof Set) return new Set(value);
  if (value instanceof Map) return new Map(value);
  return isPlainObject(value) ? { ...value } : value;
}

/** Returns a function that gives such a collection its present contents back. */
export function checkpoint(value: unknown): () => void {
  const saved = copyOf(value);
  return () => {
    if (isDeepStrictEqual(value, saved)) return;
    if (value instanceof Set) {
      value.clear();
      for (const each of saved as Set<unknown>) value.add(each);
    } else if (value instanceof Map) {
      value.clear();
      for (const [key, each] of saved as Map<unknown, unknown>) value.set(key, each);
    } else if (Array.isArray(value)) value.splice(0, value.length, ...(saved as unknown[]));
    else if (isPlainObject(value)) {
      for (const key of Object.keys(value)) delete value[key];
      Object.assign(value, saved);
    }
  };
}
