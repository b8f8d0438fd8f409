import { countOf, MASK, quote } from '../messages/phrases.js';
import { adoptValue, compileMembers } from './compile-member.js';
import { formatValue } from './convert.js';
import { isRecord, type Path, type SpecReport } from './fields.js';
import { Invalid } from './invalid.js';
import type { Command, Member, Mutable, Name, Option, Role } from './model.js';
import { mapLeaves, plainTable } from './shape.js';
import type { OptionFields } from './spec.js';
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
  const spec = role ? own : withDefaults(own, owner);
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
    check: isTuple ? spec.check : undefined,
  };
  addNames(option, site);
  reportContradictions(option, site);
  if (spec.default !== undefined) option.default = adoptField(option, 'default', site);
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
  const fault = (message: string): void => report(spec.names ? [...path, 'names'] : path, message);
  const nameOf = (text: string, negated = false, gives?: string): Name => ({ text, option, negated, gives });
  const names = spec.names ?? `--${kebabCase(key)}`;
  for (const written of names.includes('{') ? names.split(/,(?![^{]*\})/) : names.split(',')) {
    const { text, negated, gives } = parseName(written.trim()) ?? {};
    if (text === undefined) fault(`${quote(written)} is not a valid name`);
    else if (negated && !option.flag) fault(`${text} negates, which needs the type bool or count`);
    else if (text.startsWith('-')) option.names.push(nameOf(text, negated, gives));
    else if (option.flag || gives !== undefined) fault(`the flag ${quote(text)} needs a name with dashes`);
    else if (option.positional) fault('an option can have only one positional name');
    else option.positional = nameOf(text);
    const given =
      gives === undefined || spec.transform
        ? undefined
        : adoptValue(option.members[0] as Member, gives, isFixed(option));
    if (given instanceof Invalid) fault(`${text}: ${given.describe(quote(gives ?? ''))}`);
  }
  if (spec.keyword !== undefined) {
    if (/^-|\s/.test(spec.keyword))
      report([...path, 'keyword'], 'a keyword has no dashes in front and no spaces');
    option.keyword = nameOf(spec.keyword);
  }
  const longs = option.names.filter(({ text, negated }) => text.startsWith('--') && !negated);
  if (option.flag === 'bool' && !option.role) {
    const negatable = longs.filter(({ text, gives }) => gives === undefined && !text.startsWith('--no-'));
    option.negations = negatable.map(({ text }) => nameOf(`--no-${text.slice(2)}`, true));
  }
  option.label = (option.positional ?? option.keyword ?? longs[0] ?? option.names[0])?.text ?? key;
  option.plain = nameOf(option.label);
}

function reportContradictions(
  { spec, list, flag, isTuple, members, repeat }: Option,
  site: OptionSite,
): void {
  const refuse = (field: string, message: string): void => site.report([...site.path, field], message, 'key');
  const kind = isTuple || list ? undefined : members[0]?.type.kind;
  if (spec.required && spec.default !== undefined)
    refuse('default', 'a required option cannot have a default');
  if ((spec.minItems ?? 0) > (spec.maxItems ?? Infinity)) refuse('minItems', 'minItems is above maxItems');
  if (list && members[0]?.type === TYPES.count) refuse('list', 'a count cannot be a list');
  if (list === 'table' && isTuple) refuse('list', 'a table cannot hold tuples');
  if (spec.implicit !== undefined && (isTuple || list === 'table' || flag))
    refuse('implicit', 'a flag, tuple or table has no implicit value');
  if (repeat === 'join' && kind !== 'text') refuse('repeat', 'join needs a single value of text');
  if (repeat === 'sum' && kind !== 'number') refuse('repeat', 'sum needs a single number');
  if (repeat === 'reverse' && list !== 'flat' && list !== 'nested') refuse('repeat', 'reverse needs a list');
  for (const field of list ? [] : LIST_FIELDS)
    if (spec[field] !== undefined) refuse(field, `${field} needs a list`);
}

function isFixed({ spec }: Option): boolean {
  return typeof spec.choices !== 'function' && typeof spec.map !== 'function';
}

function misfit({ list, isTuple, members, spec }: Option, value: unknown): string | undefined {
  const isItem = (each: unknown): boolean =>
    !isTuple || (Array.isArray(each) && each.length === members.length);
  const isRow = (row: unknown): boolean => Array.isArray(row) && row.every(isItem);
  const items = isTuple ? ` of ${countOf(members.length, 'value')} each` : '';
  if (list === 'table') return isRecord(value) ? undefined : 'a table';
  if (!list) return isItem(value) ? undefined : `a list of ${countOf(members.length, 'value')}`;
  if (!Array.isArray(value) || !value.every(list === 'nested' ? isRow : isItem))
    return `a list${list === 'nested' ? ' of lists' : ''}${items}`;
  if (value.length > (spec.maxItems ?? Infinity)) return `at most ${countOf(spec.maxItems ?? 0, 'value')}`;
  return value.length > 0 && value.length < (spec.minItems ?? 0)
    ? `at least ${countOf(spec.minItems ?? 0, 'value')}`
    : undefined;
}

function adoptField(option: Option, field: 'default' | 'implicit', { path, report }: OptionSite): unknown {
  const given = option.spec[field];
  const expected = misfit(option, given);
  let fault = expected && `expected ${expected}`;
  const adoptLeaf = (member: Member, leaf: unknown): unknown => {
    const value = adoptValue(member, leaf, isFixed(option));
    if (value instanceof Invalid)
      fault ??= value.describe(option.secret ? MASK : quote(String(leaf)), option.secret);
    return value;
  };
  const value = fault ? undefined : plainTable(mapLeaves(option, given, adoptLeaf));
  if (fault) report([...path, field], fault);
  return fault ? undefined : value;
}
