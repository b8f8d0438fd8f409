// Holds the text of an edit against what was asked: one value is new or gone, and all others are the same.
import { list, type Value } from '../formats/items.js';
import type { Draft } from './draft.js';
import { type Entry, entriesAt, isSamePath, isStep, type Path, startsWith } from './entries.js';
import { isScalar, readsAs } from './values.js';

function isSame(a: Value, b: Value): boolean {
  if (isScalar(a) && isScalar(b)) return a.text === b.text && (a.kind === 'null') === (b.kind === 'null');
  return a.kind === b.kind;
}

/** The entries that an edit of a path must leave alone. The tables around it may come and go. */
function othersOf(draft: Draft, path: Path, isValue: boolean): Entry[] {
  // INI may have `log.level` beside the value `log`, and an edit of one is none of the other.
  const isBeside = (own: Path): boolean =>
    isValue && !draft.habits.isTyped && typeof own[path.length] === 'string';
  return draft.entries.filter((entry) => {
    const isAround = startsWith(path, entry.path) && (!isScalar(entry.value) || entry.value.kind === 'null');
    return !isStep(entry) && !isAround && (!startsWith(entry.path, path) || isBeside(entry.path));
  });
}

/** The first entry of `olds` that `news` does not have alike, or the first that only `news` has. */
function firstChange(
  olds: readonly Entry[],
  news: readonly Entry[],
  moved = (path: Path) => path,
): Entry | undefined {
  const changed = olds.find((old, index) => {
    const now = news[index];
    return !now || !isSamePath(moved(old.path), now.path) || !isSame(old.value, now.value);
  });
  return changed ?? news[olds.length];
}

/** Gives `true` if the edit is right, and otherwise another entry that it would change, if there is one. */
export function checkSet(before: Draft, after: Draft, path: Path, wanted: Value): true | Entry | undefined {
  // The reader may divide a new name at other dots: `[mypy-a.*]` stays whole.
  const name = path.join('.');
  const found =
    after.habits.isTyped || [before, after].some(({ entries }) => entriesAt(entries, path).length > 0);
  const now = found ? path : after.entries.findLast((entry) => entry.path.join('.') === name)?.path;
  if (!now) return undefined;
  const values = after.valuesAt(now).map(({ value }) => value);
  const read = values.length === 1 ? (values[0] as Value) : list(values);
  if (values.length === 0 || !readsAs(read, wanted, after.habits)) return undefined;
  const isOutside = (entry: Entry): boolean =>
    entry.value.kind !== 'table' || (!startsWith(now, entry.path) && !startsWith(path, entry.path));
  return (
    firstChange(
      othersOf(before, path, true).filter(isOutside),
      othersOf(after, now, true).filter(isOutside),
    ) ?? true
  );
}

/** As `checkSet`, but the key may still be there: the reader hides a key that a later one replaces. */
export function checkUnset(before: Draft, after: Draft, path: Path): true | Entry | undefined {
  const index = path.at(-1);
  const isValue = before.valuesAt(path).length > 0;
  if (typeof index !== 'number')
    return firstChange(othersOf(before, path, isValue), othersOf(after, path, isValue)) ?? true;
  // The elements behind it move up, so nothing of the new text is exempt but the list itself.
  const whole = path.slice(0, -1);
  const moved = (own: Path): Path => {
    const at = own[whole.length];
    return startsWith(own, whole) && typeof at === 'number' && at > index
      ? own.with(whole.length, at - 1)
      : own;
  };
  return (
    firstChange(othersOf(before, path, isValue), othersOf(after, [...whole, -1], isValue), moved) ?? true
  );
}
