import type { Command, Member, Option } from '../grammar/model.js';
import { TYPES } from '../grammar/types.js';
import { choicesOf } from '../help/rows.js';

import type { Host } from '../host/host.js';
import { absolutePath, expandHome, joinPath } from '../host/paths.js';
import { findName } from '../parse/lookup.js';
import type { AwaitedValue, Expectation } from './expectation.js';

/** The paths that begin with a text. A folder's has a slash after it. */
export function pathsFor(text: string, host: Host): string[] {
  const lead = text.slice(0, text.lastIndexOf('/') + 1);
  const folder = absolutePath(expandHome(lead, host), host);
  const start = text.slice(lead.length);
  return (host.readDirectory?.(folder) ?? [])
    .filter((name) => name.startsWith(start) && (start !== '' || !name.startsWith('.')))
    .map((name) => lead + name + (host.stat(joinPath(folder, name, host)) === 'directory' ? '/' : ''));
}

/** A word that may be typed, and the option or command that it names. */
export interface Candidate {
  readonly text: string;
  readonly names?: Option | Command;
}

/** What an unfinished word may become, paths aside. */
export interface Offer {
  /** The `--name=` that the word starts with, if it does. The candidates are what may follow it. */
  readonly lead: string;
  /** The value that the word may be. */
  readonly awaited: AwaitedValue | undefined;
  readonly candidates: readonly Candidate[];
}

/** Tells more of a value than its option's spec does. */
export type Refine = (awaited: AwaitedValue) => AwaitedValue;

export function withChoices({ option, member }: AwaitedValue, choices: readonly string[]): AwaitedValue {
  return { option, member: { ...member, choices: () => choices } };
}

/** Whether the spec says that a value is a path. */
export function isPath({ option, member }: AwaitedValue): boolean {
  const isDeclared = member.type === TYPES.path || member.exists !== undefined || option.role === 'config';
  return isDeclared && !option.secret && !member.choices && !member.map;
}

function choicesFor({ option, member }: AwaitedValue, text: string): Candidate[] {
  const choices = option.secret
    ? []
    : (choicesOf(member) ?? (member.type === TYPES.bool ? ['true', 'false'] : []));
  // In `--tags a,b` it is the last of the values that is unfinished.
  const mark = option.splitAt && !option.isTuple ? option.splitAt : undefined;
  const earlier = mark ? text.split(mark).slice(0, -1) : [];
  return choices
    .filter((choice) => !earlier.includes(choice))
    .map((choice) => ({ text: [...earlier, choice].join(mark) }));
}

function namesFor({ options, commands }: Expectation, text: string): Candidate[] {
  const names = options.flatMap(({ keyword, names, negations }) => [
    ...(keyword ? [keyword] : []),
    ...(text.startsWith('-') ? names : []),
    ...(text.startsWith('--no') ? negations : []),
  ]);
  return [
    ...names.map((name) => ({ text: name.text, names: name.option })),
    ...commands.map((command) => ({ text: command.name, names: command })),
  ];
}

/** The candidates that begin with a text. Of two that read alike, the first is the one that the parser takes. */
function fitting(candidates: readonly Candidate[], text: string): Candidate[] {
  const seen = new Set<string>();
  return candidates.filter(
    (each) => each.text.startsWith(text) && !seen.has(each.text) && seen.add(each.text),
  );
}

export function offerFor(expected: Expectation, text: string, refine?: Refine): Offer {
  const [lead] = /^-[^=]{2,}=/.exec(text) ?? [''];
  const name = lead.slice(0, -1);
  const isNamed = ({ names }: Option): boolean => names.some(({ text }) => text === name);
  const joined = lead
    ? (findName(expected.command, name)?.option ?? expected.options.find(isNamed))
    : undefined;
  const declared = lead
    ? joined && { option: joined, member: joined.members[0] as Member }
    : expected.awaited;
  const awaited = declared && (refine?.(declared) ?? declared);
  const rest = text.slice(lead.length);
  const candidates = [
    ...(awaited ? choicesFor(awaited, rest) : []),
    ...(lead ? [] : namesFor(expected, text)),
  ];
  return { lead, awaited, candidates: fitting(candidates, rest) };
}

/** The words that fit an expectation and begin with a text, each once. They are not quoted. */
export function candidatesFor(expected: Expectation, text: string, host: Host): string[] {
  const { lead, awaited, candidates } = offerFor(expected, text);
  const paths = awaited && isPath(awaited) ? pathsFor(text.slice(lead.length), host) : [];
  return [...new Set([...paths, ...candidates.map((each) => each.text)])].map((word) => lead + word);
}
