import { optionWords, positionalWords } from '../argv/option-words.js';
import { inGivenOrder, planArgv } from '../argv/plan-argv.js';
import { typedWords, type Word } from '../input/words.js';
import type { Parser } from '../parse/parser.js';
import { Rank, type Run, type Use } from '../parse/run.js';
import { difference, type Plan, planOf, type Setting, settingsOf } from '../write/plan.js';
import type { CommandStep } from './script.js';
import { noConfigFlag } from './to-argv.js';

/** A compiled command, and the assignments that its words spell out. */
export interface StepArgv {
  readonly argv: string[];
  shows(use: Use): boolean;
}

/** The environment is left out of a compiled command, which will meet it again when it runs. */
function isNotFromEnv({ at }: Use): boolean {
  return at.source?.kind !== 'variable';
}

/** The words of a command as typed, with abbreviations spelt out and the values of `--config` added. */
export function stepArgv(parser: Parser, { line, words }: CommandStep): StepArgv {
  const whole = (lead: readonly string[] = []): StepArgv => ({
    argv: [...lead, ...planArgv(parser, planOf(parser, line.root, { keeps: isNotFromEnv }))],
    shows: isNotFromEnv,
  });
  if (!words) return whole();
  const runs = line.root.all();
  const fullNames = new Map(
    runs.flatMap(({ at, reached, command }) => (reached === 'abbreviation' ? [[at, command.name]] : [])),
  );
  const textOf = (word: Word): string => fullNames.get(word) ?? word.text;
  const isTyped = (use: Use): boolean => words.includes(use.at as Word);
  // A line that only asks for help has not been resolved, and has no values to add.
  if (!parser.base || line.root.scopes.length === 0) return { argv: words.map(textOf), shows: isTyped };

  const height = parser.configsOf(line).heights[parser.base.length - 1] ?? 0;
  const isAdded = ({ rank }: Use): boolean => rank > Rank.envBelowFiles && Math.floor(rank) <= height;
  const after = new Map<object | undefined, string[]>();
  for (const run of runs) {
    for (const [anchor, added] of additions(
      parser,
      run,
      settingsOf(parser, run, { keeps: isAdded }),
      words,
    )) {
      after.set(anchor, [...(after.get(anchor) ?? []), ...added]);
    }
  }
  const argv = [
    ...(after.get(undefined) ?? []),
    ...words.flatMap((word) => [textOf(word), ...(after.get(word) ?? [])]),
  ];
  const plan = planOf(parser, line.root);
  const flag = noConfigFlag(parser.program);
  const faithful = [argv, [...flag, ...argv]].find((each) => parsesBack(parser, each, plan));
  if (faithful) return { argv: faithful, shows: (use) => isTyped(use) || isAdded(use) };
  return whole(flag);
}

/** Each run of added words, and the typed word that it goes after. */
function additions(
  { program }: Parser,
  run: Run,
  settings: readonly Setting[],
  words: readonly Word[],
): [Word | undefined, string[]][] {
  const start = run.parent ? (run.at as Word) : undefined;
  const named = inGivenOrder(settings.filter(({ option }) => !option.positional));
  const added: [Word | undefined, string[]][] = [
    [start, named.flatMap((setting) => optionWords(setting, program).words)],
  ];
  let anchor = start;
  for (const option of run.command.positionals) {
    const setting = settings.find((each) => each.option === option);
    if (setting) added.push([anchor, positionalWords(setting)]);
    const typed = run.uses[option.index]?.at(-1);
    const last = typed?.name === option.positional ? typed?.words.at(-1) : undefined;
    if (last && words.includes(last)) anchor = last;
  }
  return added;
}

function parsesBack(parser: Parser, argv: readonly string[], plan: Plan): boolean {
  const reader = parser.rehearsal({});
  const line = reader.resolve(reader.bind(typedWords(argv)));
  return !line.failed && difference(plan, planOf(reader, line.root)) === undefined;
}
