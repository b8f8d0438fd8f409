// Lays a plan out as the command line of the program that a spec describes.
import { inOrder } from '../argv/items-argv.js';
import { isDashed, listJoint, misspelling } from '../argv/spell.js';
import type { Sink } from '../diagnostics/sink.js';
import { textsOf } from '../grammar/shape.js';
import { say } from '../messages/argv.js';
import type { Message } from '../messages/message.js';
import { say as sayOfValues } from '../messages/values.js';
import { Assembler } from '../parse/assemble.js';
import type { Context } from '../parse/context.js';
import { mayRepeat } from '../parse/lenient.js';
import type { Parser } from '../parse/parser.js';
import type { PlacedWords } from '../parse/passed.js';
import { compareLayers, type Use } from '../parse/use.js';
import { planArgv } from './argv.js';
import { isOneWay, type Plan, type Setting, spell } from './plan.js';
import { MOST_REPEATS, rowsOf, spelledWords, spellingOf, timesGiven } from './spelled-words.js';

/**
 * The arguments for a plan. Values that no argument can hold are reported to the sink.
 *
 * @param isFollowed Whether a plain word comes after the arguments, which a list must not take.
 */
export function handOn(parser: Parser, plan: Plan, sink: Sink, isFollowed = false): string[] {
  const { program, loader, host } = parser;
  const context = { program, loader, host, sink, mode: { dry: true } };
  // A program that takes more than its spec lists has a parser of its own, so no trial here could vouch for the line.
  if (program.config.extras === 'pass' && !program.driver) return foreignLine(context, plan, isFollowed);
  const check = ({ settings, children }: Plan): void => {
    for (const setting of settings) refuseUnwritable(context, setting);
    for (const child of children) check(child);
  };
  check(plan);
  return sink.failed ? [] : planArgv(parser, plan, true);
}

function refuseUnwritable({ program, sink }: Context, setting: Setting): void {
  const { option, uses } = setting;
  const refuse = (fault: Message, { label, at, words }: Use, place = words[0] ?? at): void =>
    sink.error('unwritable', sayOfValues.about({ name: label, fault }), place);
  for (const use of uses)
    for (const word of use.words) if (word.text.includes('\0')) refuse(say.nulInArgument(), use, word);
  const last = uses.at(-1) as Use;
  if (option.flag && program.isLenient) {
    const times = timesGiven(setting, program);
    if (times < 0 || times > MOST_REPEATS) refuse(say.tooManyRepeats({ most: MOST_REPEATS }), last);
  }
  if (option.flag || option.names.length === 0 || option.isTuple) return;
  const spelling = spellingOf(setting, program);
  for (const row of rowsOf(setting)) {
    // One value with the joint in it is a list that the file has joined itself.
    const fault = row.length > 1 || !listJoint(spelling.lists) ? misspelling(row, spelling) : undefined;
    if (fault) refuse(option.secret ? say.secretInList() : fault, last);
  }
}

/**
 * No argument is what `false` and an empty list mean to most programs. It is in doubt for a flag such as `-pie`,
 * whose kind has no usual negation, and for a list that is one argument, which replaces a default.
 */
function warnOfSilence({ program, sink }: Context, setting: Setting): void {
  const { option, uses } = setting;
  const { label: key, at } = uses.at(-1) as Use;
  const spelling = spellingOf(setting, program);
  if (!option.flag) {
    if (listJoint(spelling.lists)) sink.warn('suspicious', say.emptyListGivesNothing({ key }), at);
  } else if (!spelling.false && option.names.some(({ text, negated }) => !negated && /^-[^-]./.test(text)))
    sink.warn('suspicious', say.noKnownNegation({ key }), at);
}

/** A setting for each time that the option is given, since each keeps its own place among the others. */
function eachUse(context: Context, setting: Setting): Setting[] {
  const { option, uses } = setting;
  if (uses.length === 1 || option.flag || !mayRepeat(context.program, option)) return [setting];
  const { lists = 'repeat' } = spellingOf(setting, context.program);
  const isOneUse = lists !== 'repeat' && !option.isTuple && uses[0]?.at !== uses[1]?.at;
  if (isOneUse && option.list) return [setting];
  // The bounds of a list hold for all of it, and have been checked.
  const unbounded = { ...option, spec: { ...option.spec, minItems: 0 } };
  const isText = isOneWay(option);
  const parts = uses.flatMap((use) => {
    const sink = context.sink.trial();
    const value = new Assembler({ ...context, sink }, isText).value(unbounded, [use]);
    context.sink.addAll(sink.reports);
    return sink.failed
      ? []
      : [{ option, uses: [use], value: spell(context, option, value, undefined, isText) }];
  });
  return isOneUse ? [{ option, uses, value: parts.map(({ value }) => value) }] : parts;
}

function foreignLine(context: Context, plan: Plan, isFollowed: boolean): string[] {
  const { program, sink } = context;
  const { passed, extras, children } = plan;
  const settings: Setting[] = [];
  for (const setting of plan.settings) for (const part of eachUse(context, setting)) settings.push(part);
  for (const setting of settings) refuseUnwritable(context, setting);
  const options = settings
    .filter(({ option }) => option.names.length > 0)
    .map((setting): PlacedWords => {
      const { layer, at } = setting.uses[0] as Use;
      const { words, isOpen } = spelledWords(setting, program);
      if (words.length === 0) warnOfSilence(context, setting);
      return { words, isOpen, layer, start: at.start };
    })
    .concat(passed?.options ?? [])
    .filter(({ words }) => words.length > 0)
    .sort((a, b) => compareLayers(a.layer, b.layer) || a.start - b.start);
  const operands = settings.filter(({ option }) => option.names.length === 0);
  const positionals = operands
    .flatMap(({ option, value }) => (option.positional ? [] : [option.label]).concat(textsOf(value)))
    .concat(passed?.positionals ?? []);
  const commands = children
    .flatMap((child) => [child.command.name].concat(foreignLine(context, child, isFollowed)))
    .concat(passed?.commands ?? []);
  const typed = extras.slice(passed?.words.length);
  if (commands.length > 0 && positionals.some(isDashed))
    sink.error('unwritable', say.dashBeforeCommand(), operands[0]?.uses[0]?.at ?? children[0]?.at);

  // The surest end of a list is another option.
  const hasMore = isFollowed || positionals.length + commands.length > 0;
  const closer = hasMore && options.at(-1)?.isOpen ? options.findLastIndex(({ isOpen }) => !isOpen) : -1;
  if (closer >= 0) options.push(...options.splice(closer, 1));
  const open = options.at(-1)?.isOpen ? options.at(-1)?.words[0] : undefined;
  const [command] = commands;
  if (open && command)
    sink.warn('suspicious', say.commandAfterList({ option: open, command }), children[0]?.at);
  const needsDashes = open && (command || (isFollowed && positionals.length === 0));
  return inOrder({ options, positionals, commands: [] }).concat(
    needsDashes && positionals.length === 0 ? ['--'] : [],
    typed,
    commands,
  );
}
