import type { Command, Option } from 'commander';
import type { Option as BuiltIn } from '../grammar/model.js';
import { sliceWord, type Word, wordAt } from '../input/words.js';
import { flagsOf, inside, isBefore5, methodsOf } from './internals.js';

/** The words that a command's options leave over. A subcommand reads the unknown ones again. */
export interface Rest {
  readonly operands: Word[];
  readonly unknown: Word[];
}

/** One use of an option. `flag` is its name as it was typed. */
export interface Heard {
  readonly option: Option | BuiltIn;
  readonly flag: string;
  readonly at: Word;
  readonly value: Word | undefined;
}

interface Matcher {
  readonly required: boolean;
  is(arg: string): boolean;
}

/** A built-in option, as commander's parser needs it. A value that it can do without comes only after `=`. */
function optionFor({ names, spec, implicit }: BuiltIn): Matcher {
  const isJoined = (arg: string, name: string): boolean =>
    implicit !== undefined && arg.startsWith(`${name}=`);
  return {
    required: spec.valueName !== undefined && implicit === undefined,
    is: (arg: string) => names.some(({ text }) => arg === text || isJoined(arg, text)),
  };
}

/**
 * Asks commander which of some words are a command's options. Its own `parseOptions` runs on a stand-in
 * that only notes the events, so the answer is right for every major and nothing of the program's is called.
 */
export function scan(command: Command, builtIns: readonly BuiltIn[], typed: readonly Word[]) {
  const all = [...command.options, ...builtIns];
  const options: Matcher[] = all.map((option, index) =>
    Object.create('role' in option ? optionFor(option) : option, { name: { value: () => String(index) } }),
  );
  const events: [index: number, value?: string | null | undefined][] = [];
  let isCut = false;
  const standIn: Command = Object.assign(Object.create(command), {
    options,
    emit(event: string, value?: string | null) {
      if (!isCut) events.push([Number(event.replace('option:', '')), value]);
    },
    optionMissingArgument(option: Matcher) {
      events.push([options.indexOf(option)]);
      isCut = true;
    },
  });
  const words =
    isBefore5(command) && !command.parent
      ? normalized(standIn, options.slice(command.options.length), typed)
      : typed;
  const result: { operands?: string[]; args?: string[]; unknown?: string[] } =
    methodsOf(command).parseOptions.call(
      standIn,
      words.map(({ text }) => text),
    ) ?? {};

  // Commander tells what it found but not where, so each event is matched to the next word that can have caused it.
  const heard: Heard[] = [];
  const ahead = words.toReversed();
  const passed: Word[] = [];
  for (const [index, text] of events) {
    const option = all[index] as Option | BuiltIn;
    const flags = 'role' in option ? option.names.map(({ text }) => text) : flagsOf(option);
    const flagIn = (word: string): string | undefined =>
      flags.find(
        (flag) =>
          word === flag || (word.startsWith(`${flag}=`) && (text != null || options[index]?.is(word))),
      ) ?? flags.find((flag) => flag.length === 2 && word.startsWith(flag));
    const last = heard.at(-1);
    if (
      last?.option === option &&
      'variadic' in option &&
      option.variadic &&
      ahead.at(-1)?.text === text &&
      !flagIn(text ?? '')
    ) {
      heard.push({ ...last, value: ahead.pop() });
      continue;
    }
    while (ahead.length > 1 && !flagIn((ahead.at(-1) as Word).text)) passed.push(ahead.pop() as Word);
    const at = ahead.pop() as Word;
    const flag = flagIn(at.text) ?? at.text;
    const isBundle = text == null && at.text !== flag && !options[index]?.is(at.text);
    if (isBundle) ahead.push({ ...at, text: `-${at.text.slice(2)}` });
    const joined = isBundle
      ? undefined
      : sliceWord(at, text == null ? flag.length + 1 : at.text.length - text.length);
    heard.push({
      option,
      flag,
      at,
      value: at.text !== flag ? joined : text == null ? undefined : ahead.pop(),
    });
  }
  const left = passed.concat(ahead.reverse());
  let next = 0;
  const find = (text: string): Word => {
    while (next < left.length && left[next]?.text !== text) next++;
    return left[next++] ?? wordAt(words[0] as Word, text);
  };
  const operands = (result.operands ?? result.args ?? []).map(find);
  if (result.args) next = 0;
  return { heard, isCut, rest: { operands, unknown: (result.unknown ?? []).map(find) } satisfies Rest };
}

/** The pieces that commander 4 and older cut bundles and `--name=value` into, each at the place of its word. */
function normalized(standIn: Command, builtIns: readonly Matcher[], words: readonly Word[]): Word[] {
  const split = (...texts: string[]): string[] => inside(standIn).normalize?.(texts) ?? [];
  const end = words.findIndex(({ text }) => text === '--');
  return words.flatMap((word, index) => {
    if ((end >= 0 && index >= end) || builtIns.some((option) => option.is(word.text))) return word;
    const before = words[index - 1]?.text ?? '';
    const pieces = split(before, word.text).slice(split(before).length);
    return pieces.length === 1 ? word : pieces.map((text) => wordAt(word, text));
  });
}
