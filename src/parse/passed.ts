// Under `config.extras: "pass"`, the keys that a spec lacks become arguments by rule.
import { type CommandWords, ItemsToArgv, inOrder } from '../argv/items-argv.js';
import { placeOf } from '../argv/key-words.js';
import { dotted, isKey, isSection } from '../argv/sections.js';
import type { OptionWords } from '../argv/spell.js';
import type { Item } from '../formats/items.js';
import { say } from '../messages/argv.js';
import type { Context } from './context.js';
import type { FileValues } from './file-values.js';
import type { BoundRun } from './run.js';
import { type Layer, TYPED } from './use.js';

/** An option's words and the place of its key, by which known and unknown options are put in order. */
export interface PlacedWords extends OptionWords {
  readonly layer: Layer;
  readonly start: number;
}

/** The arguments that one command's unknown keys stand for. */
export interface Passed extends CommandWords<PlacedWords> {
  /** All of them as one line. */
  readonly words: readonly string[];
}

/**
 * Gives `undefined` if the files have no such keys. An option that was typed hides the files' key.
 *
 * @param files What the files say about the run's command, lowest first.
 */
export function passedKeys(
  { program, sink }: Context,
  { extras, children }: BoundRun,
  files: readonly FileValues[],
): Passed | undefined {
  const documents = files.flatMap(({ passed }) => passed ?? []);
  if (documents.length === 0) return undefined;
  const { rules = {} } = program;
  // A picked subcommand that the spec knows is on the line already, and no unknown one may run beside it.
  const command = rules.command !== undefined && children.length > 0 ? '' : rules.command;
  const converted = new ItemsToArgv(documents, { ...rules, command }, sink, (item) =>
    sink.warn('suspicious', say.passedKeyGivesNothing({ key: item.key }), placeOf(item)),
  ).convert();
  const layers = new Map<string, Layer>();
  for (const { passed, layer } of files) for (const { key } of passed?.items ?? []) layers.set(key, layer);
  const typed = new Set(extras.map(nameIn));
  const options = converted.options
    .filter(({ words }) => typed.size === 0 || !typed.has(nameIn(words[0] ?? '')))
    .map(({ words, isOpen, item }) => ({
      words,
      isOpen,
      layer: layers.get(item.key) ?? TYPED,
      start: item.start,
    }));
  const parts = { ...converted, options };
  return { ...parts, words: inOrder(parts) };
}

/**
 * The files as they are for a line whose commands only the program knows. An unknown section counts if the
 * line names it as a command, and is otherwise another command's.
 */
export function underTypedCommand(files: readonly FileValues[], typed: readonly string[]): FileValues[] {
  return files.map((file) =>
    file.passed ? { ...file, passed: { ...file.passed, items: keysFor(file.passed.items, typed) } } : file,
  );
}

function keysFor(items: readonly Item[], typed: readonly string[]): Item[] {
  const sections = items.filter(isSection);
  const names = (word?: string) => sections.filter(({ key }) => key === word);
  // A word after an option may be its value, so the search goes on past it.
  const place = typed.findIndex(
    (word, index) =>
      word === '--' ||
      names(word).length > 0 ||
      !(word.startsWith('-') || /^-[^=]+$/.test(typed[index - 1] ?? '')),
  );
  const named = names(typed[place]);
  const inside = named.flatMap(({ value }) => value.items);
  const below = inside.length > 0 ? keysFor(inside, typed.slice(place + 1)) : [];
  const dottedKeys = sections.filter(
    (each) => each.value.implied && each.value.form === 'inline' && !named.includes(each),
  );
  const replaced = new Set(below.map(({ key }) => key));
  return [...items.filter(isKey), ...dotted(dottedKeys)]
    .filter(({ key }) => !replaced.has(key))
    .concat(below);
}

function nameIn(word: string): string {
  return word.replace(/=.*/s, '');
}
