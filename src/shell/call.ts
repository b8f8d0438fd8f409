import type { CommandStep } from '../compile/script.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { Source } from '../diagnostics/source.js';
import { didYouMean, nearest } from '../diagnostics/suggest.js';
import { quote } from '../diagnostics/text.js';
import { item, list, scalar, table, type Value } from '../formats/items.js';
import { formatValue } from '../grammar/convert.js';
import type { Member, Name, Option } from '../grammar/model.js';
import type { Values } from '../grammar/spec.js';
import { TYPES } from '../grammar/types.js';
import { usesOf } from '../parse/item-values.js';
import { findKey } from '../parse/keys.js';
import type { Parser } from '../parse/parser.js';
import { Rank, Run } from '../parse/run.js';

/** Stands for a call where a place is needed. It has no text, so diagnostics show none of it. */
const CALL = '<call>';

// Above variables and files, but not typed, so that `{}` and `%%` stay text.
const RANK = Rank.typed - 1;

/** A caller's value in the form that a config file's would have. */
function itemValue(option: Option, value: unknown, member: Member = option.members[0] as Member): Value {
  if (value === null) return scalar('null', 'null');
  if (Array.isArray(value))
    return list(value.map((each, at) => itemValue(option, each, option.members[at % option.members.length])));
  if (typeof value !== 'object')
    return scalar(typeof value === 'number' ? 'number' : 'string', String(value));
  const isOwnType = member.type.kind === 'other' && (member.type !== TYPES.complex || 're' in value);
  return isOwnType ? scalar('string', formatValue(member, value)) : table('inline', []);
}

function wholeValue(option: Option, value: unknown): Value {
  if (option.list !== 'table' || typeof value !== 'object' || !value || Array.isArray(value))
    return itemValue(option, value);
  return table(
    'inline',
    Object.entries(value).map(([key, each]) => item(key, itemValue(option, each))),
  );
}

/** The option that a key names in a run or, failing that, in one above it. */
function findOption(run: Run | undefined, key: string): Name | undefined {
  if (!run) return undefined;
  const found =
    run.command.options.find((option) => option.key === key)?.plain ?? findKey(run.command, key, false);
  return found && 'option' in found && !found.option.role ? found : findOption(run.parent, key);
}

/** Binds a command's names and its values by key, and checks them. No value is ever read as syntax. */
export function bindCall(parser: Parser, names: readonly string[], values: Values): CommandStep {
  const { sink } = parser;
  const source = new Source(CALL, '', { kind: 'words' });
  const at = source.span(0);
  const line = parser.bind([]);
  const step = { kind: 'command', at, line, words: undefined } as const;
  let run = line.root;
  for (const name of names) {
    const { commandNames } = run.command;
    const command = commandNames.get(name);
    if (!command) {
      const near = nearest(name, new Map(commandNames.entries()).keys());
      sink.error('unknown-command', `unknown command ${quote(name)}${didYouMean(near)}`);
      return step;
    }
    run = new Run(command, run, at);
  }
  for (const [key, value] of Object.entries(values)) {
    const name = findOption(run, key);
    if (!name) {
      const keys = run.command.options.map((option) => option.key);
      sink.error('unknown-key', `unknown key ${quote(key)}${didYouMean(nearest(key, keys))}`);
      line.incomplete = true;
      line.failed = true;
    } else if (value !== undefined) {
      const provenance = { source, rank: RANK, separator: ',' };
      for (const use of usesOf(name, key, at, wholeValue(name.option, value), provenance))
        run.of(name.option.owner)?.add(use);
    }
  }
  parser.resolve(line);
  return step;
}

/** A call has no file, line or column to point at. */
export function withoutCallPlace(diagnostic: Diagnostic): Diagnostic {
  const { severity, code, message, file } = diagnostic;
  return file === CALL ? { severity, code, message, notes: [] } : diagnostic;
}
