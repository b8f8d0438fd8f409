// Changes to a program that can be taken back.
import { isDeepStrictEqual } from 'node:util';

export type Undo = () => void;

export function undoAll(undos: Undo[]): void {
  while (undos.length > 0) undos.pop()?.();
}

/** Sets some properties of an object. Undoing it a second time does nothing. */
export function patch(target: object, fields: object): Undo {
  const saved = Object.keys(fields).map(
    (key) => [key, Object.getOwnPropertyDescriptor(target, key)] as const,
  );
  Object.assign(target, fields);
  return () => {
    for (const [key, property] of saved.splice(0))
      if (property) Object.defineProperty(target, key, property);
      else Reflect.deleteProperty(target, key);
  };
}

function isPlainObject(value: unknown): value is Record<string, unknown> {
  return value === Object(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));
}

/** A shallow copy of an array, set, map or plain object. Any other value is given back. */
export function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return [...value];
  if (value instanceof Set) return new Set(value);
  if (value instanceof Map) return new Map(value);
  return isPlainObject(value) ? { ...value } : value;
}

/** Saves the contents of such a collection, since a collector may add to its default. */
export function checkpoint(value: unknown): Undo {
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
