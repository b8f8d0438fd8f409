// Writes the one line that commander parses: what was typed, less our flags, with the words of the files.
import { isDashed } from '../argv/spell.js';
import { Sink } from '../diagnostics/sink.js';
import { typedWords, type Word } from '../input/words.js';
import { NONE } from '../parse/run.js';
import { bindLine, type TypedLine } from './bind.js';
import { isBefore5 } from './internals.js';
import { type CommandInput, operandsOf } from './layers.js';
import { areFromFile, type Mention, mentionsOf, typedForm } from './mentions.js';
import type { Translation } from './translate.js';

/** Stands where one of our flags stood, if the words around it would otherwise run together. */
export const PLACEHOLDER = '--argvc-placeholder';

export interface Arrangement {
  /** The line as someone would type it. */
  readonly shown: string[];
  /** The line to parse. It is the same, unless that would be misread, as when a parent has a subcommand's flag too. */
  readonly parsed: string[];
  /** Whether the parsed line holds the files' words. If not, each command is handed its own. */
  readonly isWhole: boolean;
}

/** @param awaitsHook Whether the program may yet declare options, so that no line can be tried out. */
export function arrange(
  translation: Translation,
  args: readonly string[],
  inputs: readonly CommandInput[],
  awaitsHook = false,
): Arrangement {
  const bind = (words: readonly string[]): TypedLine => bindLine(translation, new Sink(), typedWords(words));
  const typed = bind(args);

  const last = inputs.at(-1);
  const operands = last ? operandsOf(last, new Sink(), () => false) : [];
  const hasBegun = last?.original.passesThrough && typed.rest?.operands[0];
  const ending = (words: string[], options: readonly string[], needsDashes: boolean): string[] => {
    // An option that lacks its value would take whatever is added.
    if (!typed.rest && typed.incomplete && !awaitsHook) return words;
    const dashes = words.indexOf('--');
    if (dashes >= 0) return [...words.slice(0, dashes), ...options, ...words.slice(dashes), ...operands];
    return needsDashes && operands[0] !== undefined
      ? [...words, ...options, '--', ...operands]
      : [...words, ...operands, ...options];
  };

  const passed = inputs.flatMap(({ run: { passed } }) =>
    passed ? [...passed.positionals, ...passed.options.flatMap(({ words }) => words)] : [],
  );
  // Words for undeclared keys go before the unknown ones that were typed, which may then override them.
  const unknown = typed.rest?.unknown[0]?.start;
  const lastWords = unknown === undefined ? passed : [];
  const cellsOf = (filler: readonly string[], passes = true): string[][] =>
    withoutFlags(typed, filler).map((cell, index) =>
      passes && index === unknown ? passed.concat(cell) : cell,
    );

  /** @param defersOpen Puts an option that would take the next word for its value at the end of the line. */
  const layout = (defersOpen: boolean, passes: boolean): string[] => {
    const cells = [[], ...cellsOf([], passes)];
    const deferred: string[] = [];
    let place = 0;
    for (const [depth, run] of typed.root.all().entries()) {
      const { given, original } = inputs[depth] ?? {};
      if (run.parent && typed.words.includes(run.at as Word)) place = (run.at as Word).start + 1;
      for (const mentions of [...(given?.values() ?? [])].filter(areFromFile)) {
        // Commander 2, whose options have no `negate`, splits `-O2` into two flags.
        const attaches = (option: NonNullable<Mention['option']>): boolean =>
          'negate' in option && Boolean(option.required || original?.combinesOptional);
        const { words, isOpen } = typedForm(mentions, attaches);
        for (const word of words) (isOpen && defersOpen ? deferred : cells[place])?.push(word);
      }
    }
    return ending(
      cells.flat(),
      [...deferred, ...(passes ? lastWords : [])],
      !hasBegun && (defersOpen || operands.some(isDashed)),
    );
  };

  const wanted = readingOf(translation, typed, inputs, operands);
  const sound = [false, true].find(
    (defersOpen) => readingOf(translation, bind(layout(defersOpen, false))) === wanted,
  );
  const shown = layout(sound ?? true, true);
  if (sound !== undefined && !awaitsHook) return { shown, parsed: shown, isWhole: true };
  // Before commander 5, a subcommand would put arguments that it is handed ahead of the typed ones.
  if (!isBefore5(translation.root)) operands.length = 0;
  return { shown, parsed: ending(cellsOf([PLACEHOLDER]).flat(), lastWords, true), isWhole: false };
}

/** What is left of each typed word. A short flag may be cut out of a bundle. */
function withoutFlags({ words, configFlags }: TypedLine, filler: readonly string[]): string[][] {
  const cells = words.map(({ text }) => [text]);
  for (const { flag, at, value } of configFlags) {
    const [text = ''] = cells[at.start] ?? [];
    const start = text.indexOf(flag.slice(1), 1);
    const left =
      text.slice(0, start) + (value?.start === at.start ? '' : text.slice(start + flag.length - 1));
    if (value) cells[value.start] = [];
    cells[at.start] = [...(left === '-' ? [] : [left]), ...filler];
  }
  return cells;
}

/** All that commander would take from a line and from what files add to it, as text that can be compared. */
function readingOf(
  translation: Translation,
  line: TypedLine,
  inputs: readonly CommandInput[] = NONE,
  operands: readonly string[] = NONE,
): string {
  const commands = line.root.all().map(({ command, typed }, depth) => {
    const options = command.options.map((option) => {
      const parameter = translation.parameterOf(option);
      const given = inputs[depth]?.given.get(parameter);
      return typedForm(
        given && areFromFile(given) ? given : mentionsOf(parameter, typed[option.index] ?? NONE, new Sink()),
      ).words;
    });
    return [command.name, options];
  });
  const rest =
    line.rest && [...line.rest.operands, ...line.rest.unknown].map(({ text }) => text).concat(operands);
  const hasFlags = inputs === NONE && line.configFlags.length > 0;
  return JSON.stringify([commands, rest, line.rest?.unknown.length, hasFlags]);
}
