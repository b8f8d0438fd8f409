// Answers `PROGRAM __complete WORD...` as programs made with cobra do: a line of `value<TAB>description`
// for each way to finish the last word, and then `:BITS`.
import { printable } from '../diagnostics/text.js';
import { formatNames } from '../formats/registry.js';
import { languageOf, localize } from '../grammar/language.js';
import { isOption } from '../grammar/model.js';
import { helpCommandOf } from '../grammar/style.js';
import { isBuiltIn, TYPES } from '../grammar/types.js';
import { descriptionOf, worded } from '../help/wording.js';
import type { Host } from '../host/host.js';
import { typedWords } from '../input/words.js';
import { say } from '../messages/help.js';
import { bindWords } from '../parse/bind-words.js';
import { isResponseFile } from '../parse/expand-words.js';
import { loaderFor, Parser } from '../parse/parser.js';
import type { Program } from '../parse/program.js';
import { type Candidate, isPath, offerFor, pathsFor } from './candidates.js';
import { type AwaitedValue, type Expectation, expectationOf } from './expectation.js';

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

/** The values of the built-in options that have no fixed choices. */
function builtInValues(program: Program, host: Host, { option }: AwaitedValue, words: string[]): string[] {
  if (option.role === 'printConfig' || option.role === 'configTemplate')
    return formatNames(program.config.formats);
  if (option.role !== 'profile') return [];
  const parser = new Parser(program, loaderFor(program, { ...host, readStdin: () => '' }), { dry: true });
  return parser.configsOf(bindWords(parser, typedWords(words))).profiles.names;
}

function builtInCommands({ command, commands, isHelpTopic }: Expectation, language: string): Row[] {
  const help = commands.length > 0 && !isHelpTopic && helpCommandOf(command);
  return help ? [[help, worded(command, say.describeHelpCommand(), language)]] : [];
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

function replyFor(program: Program, host: Host, typed: readonly string[], text: string): Reply {
  const { responseFiles } = program.app;
  if (responseFiles && text.startsWith('@'))
    return withPaths(
      [],
      pathsFor(text.slice(1), host).map((path) => `@${path}`),
    );
  const words = typed.filter((word) => !(responseFiles && isResponseFile(word)));
  const expected = expectationOf(program, host, typedWords(words));
  if (!expected) return NOTHING;
  const language = languageOf(host);
  const options = [...expected.options, ...(expected.builtIns ?? [])];
  const { lead, awaited, candidates } = offerFor({ ...expected, options }, text);
  const rest = text.slice(lead.length);
  const rows = [
    ...candidates.filter(({ names }) => !names?.spec.deprecated).map((each) => rowOf(each, language)),
    ...(awaited ? builtInValues(program, host, awaited, words).map((value): Row => [value]) : []),
    ...(lead ? [] : builtInCommands(expected, language)),
  ].filter(([value]) => value.startsWith(rest));
  const onlyFolders = awaited?.member.exists === 'directory';
  // A shell turns to files only where the program offers nothing.
  if (rows.length > 0) {
    const paths = awaited && isPath(awaited) ? pathsFor(rest, host) : [];
    return withPaths(
      rows,
      paths.filter((path) => !onlyFolders || path.endsWith('/')),
    );
  }
  const keepsExtras = !lead && (expected.command.spec.extras ?? 'error') !== 'error';
  if (awaited ? !mayBePath(awaited) : !keepsExtras) return NOTHING;
  return { rows, bits: onlyFolders ? ONLY_FOLDERS : 0 };
}

function lineOf([value, description = '']: Row): string {
  const [summary = ''] = description.trim().split('\n');
  return `${value}${summary && `\t${printable(summary.replace(/\s+/g, ' ').trim())}`}\n`;
}

/**
 * The answer to `__complete`.
 *
 * @param args The words after the program's name, unquoted. The last is the unfinished one, and may be empty.
 */
export function replyTo(program: Program, host: Host, args: readonly string[]): string {
  const { rows, bits } = replyFor(program, host, args.slice(0, -1), args.at(-1) ?? '');
  // A value with a tab or a line end in it cannot be told from the protocol's own.
  return `${rows
    .filter(([value]) => value !== '' && value === printable(value))
    .map(lineOf)
    .join('')}:${bits}\n`;
}
