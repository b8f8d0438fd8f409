// Finds the path that a key such as `servers[1].host` means in one file.
import type { Draft } from './draft.js';
import type { Entry, Path } from './entries.js';

interface Part {
  readonly step: string | number;
  readonly isQuoted: boolean;
  readonly start: number;
}

/** `[0]`, or a dot and then a name in quotes or without. */
const PART = /\[(\d{1,9})\]|\.(?:("(?:[^"\\]|\\.)*"|'[^']*')|(.*?))(?=(?:\[\d{1,9}\]){0,99}(?:\.|$))/gs;

function unquoted(text: string): string {
  try {
    return JSON.parse(text);
  } catch {
    return text.slice(1, -1);
  }
}

function partsOf(key: string): Part[] {
  // The dot in front makes the first step like the others, even if it is empty.
  return [...`.${key}`.matchAll(PART)].map(({ 1: index, 2: quoted, 3: bare = '', index: at }) => ({
    step: index === undefined ? (quoted === undefined ? bare : unquoted(quoted)) : Number(index),
    isQuoted: quoted !== undefined,
    start: index === undefined ? at : at - 1,
  }));
}

/** The steps of a key, read with no file to go by. */
export function stepsOfKey(key: string): Path {
  return partsOf(key).map(({ step }) => step);
}

/** A path as a key that leads to it. */
export function nameOf(path: Path): string {
  const spelt = (step: string | number): string =>
    typeof step === 'number'
      ? `[${step}]`
      : `.${/^$|^["']|\.|\[\d+\]/.test(step) ? JSON.stringify(step) : step}`;
  return path.map(spelt).join('').slice(1);
}

/** A path that the file has, the parts of the key that are left, and the steps that the file has there. */
interface Reach {
  readonly path: Path;
  readonly rest: readonly Part[];
  readonly known: ReadonlySet<string | number>;
}

/** Goes as far into the file as the key leads. A name in the file may have dots of its own. */
function reach(draft: Draft, entries: readonly Entry[], path: Path, rest: readonly Part[]): Reach {
  const known = new Set(entries.flatMap((entry) => entry.path[path.length] ?? []));
  let best: Reach = { path, rest, known };
  const [first] = rest;
  if (!first) return best;
  const follow = (step: string | number | undefined, used: number): void => {
    if (step === undefined || !known.has(step) || best.rest.length === 0) return;
    const inner = entries.filter((entry) => entry.path[path.length] === step);
    const reached = reach(draft, inner, [...path, step], rest.slice(used));
    if (reached.rest.length < best.rest.length || best.path === path) best = reached;
  };
  if (known.has(0)) {
    const isIndex = /^\d{1,9}$/.test(String(first.step));
    if (isIndex) best = { ...best, rest: [{ ...first, step: Number(first.step) }, ...rest.slice(1)] };
    // Of a table that is repeated just once, there is no need to say which.
    if (isIndex) follow(Number(first.step), 1);
    else if (known.size === 1 && entries.at(-1)?.holder?.value.kind !== 'list') follow(0, 0);
    return best;
  }
  const names = [String(first.step)];
  for (const { step, isQuoted } of rest.slice(1)) {
    if (draft.habits.isTyped && (isQuoted || first.isQuoted)) break;
    names.push(names.at(-1) + (typeof step === 'number' ? `[${step}]` : `.${step}`));
  }
  for (const [index, name] of names.entries()) follow(name, index + 1);
  if (best.path !== path || !draft.habits.ignoresCase) return best;
  // To git a subsection's case matters, and to Python a section's.
  const isExact = rest.length > 1 && path.length === (draft.habits.lists === 'repeated' ? 1 : 0);
  const wanted = names[0]?.toLowerCase();
  if (!isExact)
    follow(
      [...known].find((name) => String(name).toLowerCase() === wanted),
      1,
    );
  return best;
}

/** The path of a key: as the file has it, and past that as it would be added. */
export function pathOf(draft: Draft, key: string): Path {
  const { path, rest, known } = reach(draft, draft.entries, [], partsOf(key));
  const [first] = rest;
  if (!first) return path;
  const { isTyped, tables } = draft.habits;
  const whole = key.slice(first.start);
  const isPlain = rest.every(({ isQuoted }) => !isQuoted) && !known.has(0);
  if (isPlain && !isTyped) {
    // In a format with no lists of tables, `a[0]` is a name like any other.
    const isSuffix = typeof first.step === 'number';
    const name = isSuffix ? path.at(-1) + whole : whole;
    return [...(isSuffix ? path.slice(0, -1) : path), ...(tables === 'none' ? [name] : name.split('.'))];
  }
  // Among keys such as "editor.fontSize", one more is written as they are.
  const dotted = [...known].filter((name) => String(name).includes('.'));
  const isUsual = path.length === 0 && dotted.length > Math.max(1, known.size / 2);
  const isFlat = isUsual || dotted.some((name) => String(name).startsWith(`${first.step}.`));
  return [...path, ...(isPlain && isFlat && tables !== 'headers' ? [whole] : rest.map(({ step }) => step))];
}
