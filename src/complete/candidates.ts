import type { Member } from '../grammar/model.js';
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

function valuesFor({ option, member }: AwaitedValue, text: string, host: Host): string[] {
  if (option.secret) return [];
  const isPath = member.type === TYPES.path || member.exists || option.role === 'config';
  return choicesOf(member) ?? (isPath ? pathsFor(text, host) : []);
}

/** The words that fit an expectation and begin with a text, each once. They are not quoted. */
export function candidatesFor(expected: Expectation, text: string, host: Host): string[] {
  return [...new Set(possibleWords(expected, text, host))].filter((word) => word.startsWith(text));
}

function possibleWords(
  { command, awaited, options, commands }: Expectation,
  text: string,
  host: Host,
): string[] {
  const [, written = '', value = ''] = /^(--[^=]+)=(.*)/.exec(text) ?? [];
  const joined = findName(command, written)?.option;
  if (joined) {
    const values = valuesFor({ option: joined, member: joined.members[0] as Member }, value, host);
    return values.map((each) => `${written}=${each}`);
  }
  const dashed = options.flatMap(({ names, negations }) =>
    text.startsWith('--no') ? [...names, ...negations] : names,
  );
  return [
    ...(awaited ? valuesFor(awaited, text, host) : []),
    ...options.flatMap(({ keyword }) => keyword?.text ?? []),
    ...(text.startsWith('-') ? dashed.map((name) => name.text) : []),
    ...commands.map(({ name }) => name),
  ];
}
