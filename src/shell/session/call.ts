import type { Script } from '../../compile/script.js';
import type { CommandStep, Step } from '../../compile/step.js';
import { commandStep } from '../../compile/step.js';
import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../diagnostics/source.js';
import { Source } from '../../diagnostics/source.js';
import { nearest } from '../../diagnostics/suggest.js';
import { item, list, scalar, table, type Value } from '../../formats/items.js';
import { formatValue } from '../../grammar/convert.js';
import type { Values } from '../../grammar/handlers.js';
import type { Command, Member, Name, Option } from '../../grammar/model.js';
import { TYPES } from '../../grammar/types.js';
import { wordAt } from '../../input/words.js';
import { say } from '../../messages/parse.js';
import { say as sayOfShell } from '../../messages/shell.js';
import { say as sayOfValues } from '../../messages/values.js';
import { usesOf } from '../../parse/item-values.js';
import { findKey } from '../../parse/keys.js';
import type { Parser } from '../../parse/parser.js';
import { BoundRun } from '../../parse/run.js';
import { CALL, ENVIRONMENT, fileLayer } from '../../parse/use.js';

/** Stands for a call where a place is needed. It has no text, so diagnostics show none of it. */
const CALL_NAME = '<call>';

function callPlace(): Span & { readonly source: Source } {
  return { source: new Source(CALL_NAME, '', { kind: 'words' }), start: 0, end: 0 };
}

// A driver's library is handed only the words and what files give, so there a call is the highest file.
const DRIVEN_CALL = fileLayer(ENVIRONMENT.height - 1);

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
function findOption(run: BoundRun | undefined, key: string): Name | undefined {
  if (!run) return undefined;
  const found =
    run.command.options.find((option) => option.key === key)?.plain ?? findKey(run.command, key, false);
  return found && 'option' in found && !found.option.role ? found : findOption(run.parent, key);
}

/** The commands that some names lead through. Gives `undefined` after reporting one that is unknown. */
function pathOf({ program, sink }: Parser, names: readonly string[]): Command[] | undefined {
  const path: Command[] = [];
  for (const name of names) {
    const { commandNames } = path.at(-1) ?? program.root;
    const command = commandNames.get(name);
    if (!command) {
      const near = nearest(name, new Map(commandNames.entries()).keys());
      sink.error('unknown-command', say.unknownCommand({ name, near, commands: [] }));
      return undefined;
    }
    path.push(command);
  }
  return path;
}

/** Binds a command's names and its values by key, and checks them. No value is ever read as syntax. */
export function bindCall(parser: Parser, names: readonly string[], values: Values): CommandStep | undefined {
  const { sink } = parser;
  const path = pathOf(parser, names);
  if (!path) return undefined;
  const at = callPlace();
  const { source } = at;
  // As words, the names after a command that awaits an argument would be taken for that argument.
  const cut = path.findIndex(({ parent }) => parent?.positionals.some(({ required }) => required));
  const line = parser.bind(names.slice(0, cut < 0 ? undefined : cut).map((name) => wordAt(at, name)));
  const run = path.reduce(
    (above, command) =>
      above.children.findLast((child) => child.command === command) ?? new BoundRun(command, above, at),
    line.root,
  );
  let isSound = true;
  for (const [key, value] of Object.entries(values)) {
    const name = findOption(run, key);
    if (!name) {
      const keys = run.command.options.map((option) => option.key);
      const near = nearest(key, keys);
      const hint = near === undefined ? '' : sayOfValues.suggestion({ near });
      sink.error('unknown-key', say.unknownKey({ key, isSection: false, section: '', hint }));
      line.incomplete = true;
      isSound = false;
    } else if (value !== undefined) {
      const provenance = { source, layer: parser.program.driver ? DRIVEN_CALL : CALL, separator: ',' };
      for (const use of usesOf(name, key, at, wholeValue(name.option, value), provenance))
        run.of(name.option.owner)?.add(use);
    }
  }
  const step = commandStep(parser, at, parser.resolve(line));
  return isSound ? step : { ...step, failed: true };
}

/** The step that enters a menu below the present one. Gives `undefined` if the words name no menu. */
export function bindEntry(script: Script, texts: readonly string[]): Step | undefined {
  const { sink } = script.parser;
  const at = callPlace();
  const words = texts.map((text) => wordAt(at, text));
  const step = words[0] && script.parse(words, words[0], sink);
  if (step?.kind === 'enter') return step;
  if (!sink.failed)
    sink.error('usage', sayOfShell.notAMenu({ name: sink.secrets.maskedIn(texts.join(' ')) }), at);
  return undefined;
}

export function bindExit(script: Script): Step | undefined {
  return script.leaveMenu(wordAt(callPlace(), 'exit'), script.parser.sink);
}

/** A call has no file, line or column to point at. */
export function withoutCallPlace(diagnostic: Diagnostic): Diagnostic {
  const { severity, code, message, file, notes } = diagnostic;
  return file === CALL_NAME ? { severity, code, message, notes } : diagnostic;
}
