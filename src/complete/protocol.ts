// Answers `PROGRAM __complete WORD...` as programs made with cobra do: a line of `value<TAB>description`
// for each way to finish the last word, and then `:BITS`.
import { printable } from '../diagnostics/text.js';
import { languageOf, localize } from '../grammar/language.js';
import { isOption } from '../grammar/model.js';
import { isBuiltIn, TYPES } from '../grammar/types.js';
import { descriptionOf, worded } from '../help/wording.js';
import type { Host } from '../host/host.js';
import { typedWords } from '../input/words.js';
import { isResponseFile } from '../parse/expand-words.js';
import type { Program } from '../parse/program.js';
import { builtInCommands, builtInValues } from './built-ins.js';
import { type Candidate, isPath, offerFor, pathsFor, type Refine } from './candidates.js';
import { type AwaitedValue, expectationOf } from './expectation.js';

/** cobra's bits, which tell the shell what to do besides offering the values. */
const NO_SPACE = 2;
const NO_FILES = 4;
const ONLY_FOLDERS = 16;

type Row = readonly [value: string, description?: string];

interface Reply {
  readonly rows: readonly Row[];
  readonly bits: number;
}

const NOTHING: Reply = { rows: [], bits: NO_FILES };

function rowOf({ text, names }: Candidate, language: string): Row {
  if (!names) return [text];
  return [
    text,
    isOption(names) ? descriptionOf(names, language) : localize(names.spec.description, language),
  ];
}

/** Text that nothing more is known of is often a file's name, and shells offer those by habit. */
function mayBePath(awaited: AwaitedValue): boolean {
  const { option, member } = awaited;
  const isFree = !option.role && !option.flag && !option.secret && !member.choices && !member.map;
  return isPath(awaited) || (isFree && (member.type === TYPES.string || !isBuiltIn(member.type)));
}

/** A reply that lists paths itself, where the shell would not know to. */
function withPaths(rows: readonly Row[], paths: readonly string[]): Reply {
  const isUnfinished = paths.some((path) => path.endsWith('/'));
  return {
    rows: [...rows, ...paths.map((path): Row => [path])],
    bits: NO_FILES | (isUnfinished ? NO_SPACE : 0),
  };
}

function replyFor(
  program: Program,
  host: Host,
  words: readonly string[],
  text: string,
  refine: Refine,
): Reply {
  const expected = expectationOf(program, host, typedWords(words));
  if (!expected) return NOTHING;
  const { command, options, builtIns = [] } = expected;
  const language = languageOf(host);
  const { lead, awaited, candidates } = offerFor(
    { ...expected, options: [...options, ...builtIns] },
    text,
    refine,
  );
  const rows = candidates.filter(({ names }) => !names?.spec.deprecated).map((each) => rowOf(each, language));
  for (const [name, description] of builtInCommands(expected))
    if (name.startsWith(text)) rows.push([name, worded(command, description, language)]);
  const onlyFolders = awaited?.member.exists === 'directory';
  // A shell turns to files only where the program offers nothing.
  if (rows.length > 0) {
    const paths = awaited && isPath(awaited) ? pathsFor(text.slice(lead.length), host) : [];
    return withPaths(rows, onlyFolders ? paths.filter((path) => path.endsWith('/')) : paths);
  }
  const takesExtras =
    program.driver?.syntaxOf(command).takesExtras ?? (command.spec.extras ?? 'error') !== 'error';
  if (awaited ? !mayBePath(awaited) : lead || !takesExtras) return NOTHING;
  return { rows, bits: onlyFolders ? ONLY_FOLDERS : 0 };
}

function responseFilesFor(text: string, host: Host): Reply {
  const paths = pathsFor(text.slice(1), host).map((path) => `@${path}`);
  return withPaths([], paths);
}

function lineOf([value, description = '']: Row): string {
  const [summary = ''] = description.trim().split('\n');
  return `${value}${summary && `\t${printable(summary.replace(/\s+/g, ' ').trim())}`}\n`;
}

/**
 * The answer to `__complete`.
 *
 * @param args The words after the program's name, unquoted. The last is the unfinished one, and may be empty.
 * @param refineFor Knows the values of the options whose spec does not say them.
 */
export function replyTo(
  program: Program,
  host: Host,
  args: readonly string[],
  refineFor = (words: readonly string[]): Refine => builtInValues(program, host, words),
): string {
  const { responseFiles } = program.app;
  const text = args.at(-1) ?? '';
  const words = args.slice(0, -1).filter((word) => !(responseFiles && isResponseFile(word)));
  const { rows, bits } =
    responseFiles && text.startsWith('@')
      ? responseFilesFor(text, host)
      : replyFor(program, host, words, text, refineFor(words));
  // A value with a tab or a line end in it could not be told from the protocol's own.
  const lines = rows.filter(([value]) => value !== '' && value === printable(value)).map(lineOf);
  return `${lines.join('')}:${bits}\n`;
}
