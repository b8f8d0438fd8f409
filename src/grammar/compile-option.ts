import type { Saying } from '../messages/message.js';
import { say } from '../messages/spec.js';
import { say as sayOfValues } from '../messages/values.js';
import { adoptValue, compileMembers } from './compile-member.js';
import { formatValue } from './convert.js';
import { adoptWhole, isComputed, isFixed } from './defaults.js';
import type { Path, SpecReport } from './fields.js';
import { Invalid } from './invalid.js';
import type { Command, Member, Mutable, Name, Option, Role } from './model.js';
import { hasSchema } from './model.js';
import type { OptionFields } from './option-spec.js';

import { TYPES } from './types.js';

export type CheckedOption = OptionFields & { readonly type?: unknown };

/** Where an option is being compiled. */
export interface OptionSite {
  readonly owner: Command;
  readonly path: Path;
  readonly report: SpecReport;
  readonly envPrefix?: string | undefined;
  readonly role?: Role;
}

const LIST_FIELDS = ['minItems', 'maxItems', 'greedy', 'merge'] as const;

function kebabCase(key: string): string {
  if (key === key.toLowerCase() && !key.includes('_')) return key;
  return key
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z]{2})/g, '$1$3-$2$4')
    .replace(/(?<=.)_/g, '-')
    .toLowerCase();
}

/** Fills in those of `optionDefaults` that mean something for this option. */
function withDefaults(own: CheckedOption, owner: Command): CheckedOption {
  if (!owner.spec.optionDefaults) return own;
  const { required, repeat, merge, greedy, delimiter, ...forAll } = owner.spec.optionDefaults;
  if (own.list)
    return { ...forAll, required: required && own.default === undefined, merge, greedy, delimiter, ...own };
  if (own.type === 'bool' || own.type === 'count') return { ...forAll, ...own };
  const suits = repeat === 'join' ? own.type === undefined : repeat !== 'sum' && repeat !== 'reverse';
  return {
    ...forAll,
    required: required && own.default === undefined,
    repeat: suits ? repeat : undefined,
    delimiter,
    ...own,
  };
}

export function compileOption(key: string, own: CheckedOption, site: OptionSite): Option {
  const { owner, path, report, envPrefix, role } = site;
  // Like `--version`, an option that prints is asked for on the command line alone.
  const typedOnly = own.prints && ({ required: false, ...own, configurable: false, env: false } as const);
  const spec = role ? own : withDefaults(typedOnly || own, owner);
  const isTuple = Array.isArray(spec.type);
  const list = spec.list === true ? 'flat' : spec.list || undefined;
  const variable = envPrefix && [
    envPrefix.replace(/_$/, ''),
    ...[...owner.path, key].map((step) => kebabCase(step).toUpperCase()),
  ];
  const option: Mutable<Option> = {
    key,
    index: role ? -1 : owner.options.length,
    owner,
    spec,
    role,
    label: key,
    names: [],
    negations: [],
    positional: undefined,
    keyword: undefined,
    plain: undefined as never, // Set below: a name points back at its option.
    members: compileMembers(spec, path, report),
    isTuple,
    flag: !list && (spec.type === 'bool' || spec.type === 'count') ? spec.type : undefined,
    list,
    maxItems: spec.maxItems ?? Infinity,
    isGreedy: list !== undefined && spec.greedy !== false,
    repeat: spec.repeat,
    splitAt: list || isTuple ? spec.delimiter : undefined,
    required: spec.required === true,
    secret: spec.secret === true,
    env:
      spec.env === false
        ? undefined
        : (spec.env ?? (variable ? variable.join('_').replace(/\W/g, '_') : undefined)),
    implicit: undefined,
    default: undefined,
    hasLiveDefault: false,
    check: isTuple ? spec.check : undefined,
  };
  addNames(option, site);
  reportContradictions(option, site);
  const computes = isComputed(option);
  if (spec.default !== undefined && !computes) option.default = adoptField(option, 'default', site);
  option.hasLiveDefault = computes || hasSchema(option);
  const implicit =
    spec.implicit === undefined || role
      ? spec.implicit
      : adoptField({ ...option, list: undefined, isTuple: false }, 'implicit', site);
  if (implicit !== undefined) option.implicit = formatValue(option.members[0] as Member, implicit);
  return option;
}

/** Takes `!--name{value}` apart. By hand, since compiling a pattern shows in every program's start-up. */
function parseName(
  written: string,
): { text: string; negated: boolean; gives: string | undefined } | undefined {
  const negated = written.startsWith('!');
  const brace = written.endsWith('}') ? written.indexOf('{') : -1;
  const text = written.slice(negated ? 1 : 0, brace < 0 ? undefined : brace);
  const first = text.charAt(text.startsWith('--') ? 2 : text.startsWith('-') ? 1 : 0);
  if (first === '' || first === '-' || text.startsWith('!')) return undefined;
  for (const mark of ' \t\n={}') if (text.includes(mark)) return undefined;
  return { text, negated, gives: brace < 0 ? undefined : written.slice(brace + 1, -1) };
}

function addNames(option: Mutable<Option>, { path, report }: OptionSite): void {
  const { spec, key } = option;
  const fault = (message: Saying): void => report(spec.names ? [...path, 'names'] : path, message);
  const nameOf = (text: string, negated = false, gives?: string): Name => ({ text, option, negated, gives });
  const names = spec.names ?? `--${kebabCase(key)}`;
  for (const written of names.includes('{') ? names.split(/,(?![^{]*\})/) : names.split(',')) {
    const { text, negated, gives } = parseName(written.trim()) ?? {};
    if (text === undefined) fault(say.badOptionName({ name: written }));
    else if (negated && !option.flag) fault(say.negatesNoFlag({ name: text }));
    else if (text.startsWith('-')) option.names.push(nameOf(text, negated, gives));
    else if (option.flag || gives !== undefined) fault(say.flagNeedsDashes({ name: text }));
    else if (option.positional) fault(say.twoPositionalNames());
    else option.positional = nameOf(text);
    const given =
      gives === undefined || spec.transform
        ? undefined
        : adoptValue(option.members[0] as Member, gives, isFixed(option));
    if (given instanceof Invalid)
      fault(sayOfValues.about({ name: text ?? '', fault: given.describe(gives ?? '') }));
  }
  if (spec.keyword !== undefined) {
    if (/^-|\s/.test(spec.keyword)) report([...path, 'keyword'], say.badKeyword());
    option.keyword = nameOf(spec.keyword);
  }
  const longs = option.names.filter(({ text, negated }) => text.startsWith('--') && !negated);
  if (option.flag === 'bool' && !option.role && !spec.prints) {
    const negatable = longs.filter(({ text, gives }) => gives === undefined && !text.startsWith('--no-'));
    option.negations = negatable.map(({ text }) => nameOf(`--no-${text.slice(2)}`, true));
  }
  option.label = (option.positional ?? option.keyword ?? longs[0] ?? option.names[0])?.text ?? key;
  option.plain = nameOf(option.label);
}

function reportContradictions(
  { spec, list, flag, isTuple, members, repeat, positional }: Option,
  site: OptionSite,
): void {
  const refuse = (field: string, message: Saying): void => site.report([...site.path, field], message, 'key');
  const kind = isTuple || list ? undefined : members[0]?.type.kind;
  if (spec.required && spec.default !== undefined) refuse('default', say.requiredWithDefault());
  if ((spec.minItems ?? 0) > (spec.maxItems ?? Infinity))
    refuse('minItems', say.aboveField({ low: 'minItems', high: 'maxItems' }));
  if (list && members[0]?.type === TYPES.count) refuse('list', say.countAsList());
  if (spec.prints && positional) refuse('prints', say.needsField({ field: 'prints', needs: 'dashes' }));
  if (list === 'table' && isTuple) refuse('list', say.tupleInTable());
  if (spec.implicit !== undefined && (isTuple || list === 'table' || flag))
    refuse('implicit', say.noImplicitValue());
  if (repeat === 'join' && kind !== 'text')
    refuse('repeat', say.needsField({ field: 'join', needs: 'singleText' }));
  if (repeat === 'sum' && kind !== 'number')
    refuse('repeat', say.needsField({ field: 'sum', needs: 'singleNumber' }));
  if (repeat === 'reverse' && list !== 'flat' && list !== 'nested')
    refuse('repeat', say.needsField({ field: 'reverse', needs: 'list' }));
  for (const field of list ? [] : LIST_FIELDS)
    if (spec[field] !== undefined) refuse(field, say.needsField({ field, needs: 'list' }));
}

function adoptField(option: Option, field: 'default' | 'implicit', { path, report }: OptionSite): unknown {
  const value = adoptWhole(option, option.spec[field]);
  if (!(value instanceof Invalid)) return value;
  report([...path, field], value.hint);
  return undefined;
}
