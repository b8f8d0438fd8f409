import { typedWords, type Word } from '../input/words.js';
import type { ResolvedLine } from '../parse/line.js';
import type { Parser } from '../parse/parser.js';
import type { ResolvedRun } from '../parse/run.js';
import type { Use } from '../parse/use.js';
import { inGivenOrder, planArgv } from '../write/argv.js';
import { optionWords, positionalWords } from '../write/option-words.js';
import { difference, type Plan, planOf, type Setting, settingsOf } from '../write/plan.js';
import type { CommandStep } from './step.js';

import { noConfigFlag } from './to-argv.js';

/** A compiled command, and the assignments that its words spell out. */
export interface StepArgv {
  readonly argv: string[];
  shows(use: Use): boolean;
}

/** The environment is left out of a compiled command, which will meet it again when it runs. */
function isNotFromEnv({ layer, at }: Use): boolean {
  return layer.kind !== 'environment' && at.source?.kind !== 'variable';
}

/** The words of a command as typed, with abbreviations spelt out and the values of `--config` added. */
export function stepArgv(parser: Parser, { line, resolved, words = [] }: CommandStep): StepArgv {
  const whole = ({ root }: ResolvedLine, lead: readonly string[]): StepArgv => ({
    argv: [...lead, ...planArgv(parser, planOf(parser, root, { keeps: isNotFromEnv }))],
    shows: isNotFromEnv,
  });
  if (resolved && words.length === 0) return whole(resolved, []);
  const fullNames = new Map(
    line.root
      .all()
      .flatMap(({ at, reached, command }) => (reached === 'abbreviation' ? [[at, command.name]] : [])),
  );
  const textOf = (word: Word): string => fullNames.get(word) ?? word.text;
  const typed = new Set<object>(words);
  const isTyped = (use: Use): boolean => typed.has(use.at);
  // A line that only asks for help has not been resolved, and has no values to add.
  if (!parser.base || !resolved?.configs.values.length) return { argv: words.map(textOf), shows: isTyped };

  const height = resolved.configs.heights[parser.base.length - 1] ?? 0;
  const isAdded = ({ layer }: Use): boolean => layer.kind === 'file' && layer.height <= height;
  const after = new Map<object | undefined, string[][]>();
  for (const run of resolved.root.all()) {
    for (const [anchor, added] of additions(
      parser,
      run,
      settingsOf(parser, run, { keeps: isAdded }),
      typed,
    )) {
      if (after.get(anchor)?.push(added) === undefined) after.set(anchor, [added]);
    }
  }
  const argv = [
    ...(after.get(undefined)?.flat() ?? []),
    ...words.flatMap((word) => [textOf(word), ...(after.get(word)?.flat() ?? [])]),
  ];
  const plan = planOf(parser, resolved.root);
  const flag = noConfigFlag(parser.program);
  const faithful = [argv, [...flag, ...argv]].find((each) => parsesBack(parser, each, plan));
  if (faithful) return { argv: faithful, shows: (use) => isTyped(use) || isAdded(use) };
  return whole(resolved, flag);
}

/** Each run of added words, and the typed word that it goes after. */
function additions(
  { program }: Parser,
  run: ResolvedRun,
  settings: readonly Setting[],
  onLine: ReadonlySet<object>,
): [Word | undefined, string[]][] {
  const start = run.parent ? (run.at as Word) : undefined;
  const named = inGivenOrder(settings.filter(({ option }) => !option.positional));
  const added: [Word | undefined, string[]][] = [
    [start, named.flatMap((setting) => optionWords(setting, program).words)],
  ];
  const byOption = new Map(settings.map((setting) => [setting.option, setting]));
  let anchor = start;
  for (const option of run.command.positionals) {
    const setting = byOption.get(option);
    if (setting) added.push([anchor, positionalWords(setting)]);
    const typed = run.uses[option.index]?.at(-1);
    const last = typed?.name === option.positional ? typed?.words.at(-1) : undefined;
    if (last && onLine.has(last)) anchor = last;
  }
  return added;
}

function parsesBack(parser: Parser, argv: readonly string[], plan: Plan): boolean {
  const reader = parser.rehearsal({});
  const line = reader.resolve(reader.bind(typedWords(argv)));
  return !line.failed && difference(plan, planOf(reader, line.root)) === undefined;
}
