// A file of arguments, regrouped now that a grammar can say which words are values, commands and positionals.
// The result is items, so that such a file is layered, checked and included as any other is.
import type { Document } from '../formats/document.js';
import {
  type Item,
  impliedTrue,
  item,
  list,
  nest,
  type Scalar,
  stepsOf,
  table,
  type Value,
} from '../formats/items.js';
import { lines } from '../formats/lines/format.js';
import { plainScalar } from '../formats/literals.js';
import type { Command, Name } from '../grammar/model.js';
import { findKey } from './keys.js';
import { dottedPaths, findName, findWindowsName, looksLikeOption } from './lookup.js';

/** A command that the words have entered, and what they have said of it so far. */
interface Level {
  readonly command: Command;
  readonly items: Item[];
  readonly operands: Scalar[];
}

export function argumentItems(root: Command, document: Document, nesting: number): Item[] {
  return new Regrouping(root, document, nesting).items();
}

function optionNamed(command: Command, key: string): Name | undefined {
  const found = findKey(command, key, false);
  if (found && 'option' in found) return found;
  for (const [path, rest] of dottedPaths(command, key.replace(/^--?/, ''))) {
    const below = findKey(path.at(-1) as Command, rest, false);
    if (below && 'option' in below) return below;
  }
  return undefined;
}

const standsAlone = ({ option, gives }: Name): boolean => option.flag !== undefined || gives !== undefined;

class Regrouping {
  private readonly words: readonly Scalar[];
  /** The reader's own grouping, by each item's first word. */
  private readonly guesses: ReadonlyMap<Scalar | undefined, Item>;
  private readonly levels: Level[] = [];
  /** The levels of the present command and of those above it, the present one first. */
  private open: Level[] = [];
  private index = 0;

  constructor(
    root: Command,
    private readonly document: Document,
    private readonly nesting: number,
  ) {
    this.words = document.items.flatMap(({ words }) => words ?? []);
    this.guesses = new Map(document.items.map((each) => [each.words?.[0], each]));
    this.enter(root, []);
  }

  private get level(): Level {
    return this.open[0] as Level;
  }

  items(): Item[] {
    let hasEnded = false;
    while (this.index < this.words.length) {
      const word = this.words[this.index++] as Scalar;
      if (hasEnded) this.level.operands.push(word);
      else if (word.text === '--') hasEnded = true;
      else if (looksLikeOption(this.level.command, word.text)) this.option(word);
      else this.plain(word);
    }
    for (const level of this.levels) dealOperands(level);
    return (this.levels[0] as Level).items;
  }

  private enter(command: Command, above: readonly Level[]): Item[] {
    const level = { command, items: [], operands: [] };
    this.levels.push(level);
    this.open = [level, ...above];
    return level.items;
  }

  private levelWithCommand(text: string): Level | undefined {
    return this.open.find(({ command }) => command.commandNames.get(text));
  }

  private plain(word: Scalar): void {
    const { text, start, end } = word;
    const name = findName(this.level.command, text, 'keywords') ?? findWindowsName(this.level.command, text);
    const parent = this.levelWithCommand(text);
    const command = parent?.command.commandNames.get(text);
    if (name)
      this.add(name.text, word, name, name.text === text ? undefined : rest(word, text.indexOf(':') + 1));
    else if (parent && command) {
      const items = this.enter(command, this.open.slice(this.open.indexOf(parent)));
      parent.items.push(item(text, table('section', items, start, end), start, end));
    } else this.level.operands.push(word);
  }

  private find(key: string): Name | undefined {
    return this.open.map(({ command }) => optionNamed(command, key)).find(Boolean);
  }

  private option(word: Scalar): void {
    const guess = this.guesses.get(word);
    const key = guess?.key.startsWith('-') ? guess.key : word.text;
    const joined = key === word.text ? undefined : guess?.value;
    const at = joined && guess ? guess : word;
    const name = this.find(key);
    if (name) this.add(key, at, name, joined);
    else if (!this.bundle(word)) {
      // The binder reports the unknown name, and the words that seem to be its values go with it.
      this.index += (guess?.words?.length ?? 1) - 1;
      this.push(this.level, key, at, guess?.key === key ? guess.value : impliedTrue(word.start, word.end));
    }
  }

  /** `-vx` or `-p80`, if each letter up to the value names an option. */
  private bundle(word: Scalar): boolean {
    const names: Name[] = [];
    for (const letter of word.text.slice(1)) {
      const name = this.open.map(({ command }) => command.optionNames.get(`-${letter}`)).find(Boolean);
      if (!name) return false;
      names.push(name);
      if (!standsAlone(name)) break;
    }
    for (const name of names)
      this.add(name.text, word, name, standsAlone(name) ? undefined : rest(word, names.length + 1));
    return true;
  }

  private add(key: string, at: Item | Scalar, name: Name, joined: Value | undefined): void {
    const values = joined || standsAlone(name) ? [] : this.takeValues(name, at.end);
    const [first, second] = values;
    const value = joined ?? (second ? list(values, first?.start, values.at(-1)?.end) : first);
    const owner = this.open.find(({ command }) => optionNamed(command, key)?.option === name.option);
    this.push(owner ?? this.level, key, at, value ?? impliedTrue(at.start, at.end));
  }

  private push({ command, items }: Level, key: string, { start, end }: Item | Scalar, value: Value): void {
    const steps = stepsOf(key, start);
    const isPath = steps.length > 1 && steps.length <= this.nesting && !findKey(command, key, false);
    items.push(isPath ? nest(steps, value, start, end) : item(key, value, start, end));
  }

  private takeValues({ option }: Name, nameEnd: number): Scalar[] {
    const { source, format } = this.document;
    const needed = option.implicit === undefined ? option.members.length : 0;
    const most = option.isGreedy ? Infinity : option.members.length;
    const values: Scalar[] = [];
    for (let word = this.words[this.index]; word && values.length < most; word = this.words[++this.index]) {
      const isDashed = looksLikeOption(this.level.command, word.text);
      // An option on a line of its own is no value for the one above it, which would hide that one is missing.
      const isBeside =
        format === lines ? !this.find(word.text) : source.lineOf(word.start) === source.lineOf(nameEnd);
      const fits =
        values.length < needed ? !isDashed || isBeside : !isDashed && !this.levelWithCommand(word.text);
      if (!fits) break;
      values.push(word);
    }
    return values;
  }
}

/** What is left of a word from some character on, if anything is. */
function rest({ text, start, end }: Scalar, from: number): Scalar | undefined {
  return from > 0 && from < text.length
    ? plainScalar(text.slice(from), start + from, end, 'string')
    : undefined;
}

/** Gives the words that no option took to the positionals. One that is left over is a key that stands alone. */
function dealOperands({ command, items, operands }: Level): void {
  let dealt = 0;
  command.positionals.forEach((option, place) => {
    const later = command.positionals.slice(place + 1).filter(({ required }) => required).length;
    const count = option.list ? Math.max(0, operands.length - dealt - later) : option.members.length;
    const values = operands.slice(dealt, dealt + count);
    const [first] = values;
    dealt += values.length;
    if (!first) return;
    const value = option.list || option.isTuple ? list(values, first.start, values.at(-1)?.end) : first;
    items.push(item(option.positional?.text ?? option.key, value, first.start, first.end));
  });
  for (const { text, start, end } of operands.slice(dealt))
    items.push(item(text, impliedTrue(start, end), start, end));
}
