// The row that help gives to one option or command.
import { formatValue, rangeOf } from '../grammar/convert.js';
import type { HelpLabel, HelpRow } from '../grammar/help-spec.js';
import { localize } from '../grammar/language.js';
import { type Command, findOption, type Member, type Name, type Option } from '../grammar/model.js';
import { spellValue, textsOf } from '../grammar/shape.js';
import { isBuiltIn } from '../grammar/types.js';
import { descriptionOf, labelOf, placeholderOf, worded } from './wording.js';

/** The words that a member accepts, where they are a fixed few. */
export function choicesOf(member: Member): string[] | undefined {
  return member.map
    ? [...member.map().keys()]
    : member.choices?.().map((choice) => formatValue(member, choice));
}

function factOf(command: Command, label: HelpLabel, value: string | true, language: string): string {
  return labelOf(command, label, language) + (value === true ? '' : `: ${value}`);
}

/** What help says of an option beside its description: `default: 8080`, `env: PORT` and the like. */
export function factsOf(option: Option, language: string): Partial<Record<HelpLabel, string>> {
  const { owner, members, spec, secret } = option;
  const [member] = option.isTuple ? [] : members;
  const related = (kind: 'needs' | 'excludes'): string =>
    (spec[kind] ?? []).flatMap((key) => findOption(owner, key)?.label ?? []).join(', ');
  const defaults =
    option.default === undefined || secret ? undefined : textsOf(spellValue(option, option.default));
  const range = member && rangeOf(member);
  const facts: [HelpLabel, string | boolean | undefined][] = [
    ['required', option.required],
    ['choices', member && !secret && choicesOf(member)?.join(', ')],
    ['range', range && worded(owner, range, language)],
    ['default', defaults?.map((text) => (/^$|\s/.test(text) ? JSON.stringify(text) : text)).join(' ')],
    ['env', option.env],
    ['needs', related('needs')],
    ['excludes', related('excludes')],
    ['deprecated', spec.deprecated],
  ];
  return Object.fromEntries(
    facts.flatMap(([label, value]) => (value ? [[label, factOf(owner, label, value, language)]] : [])),
  );
}

/** What stands for each value of one use. The author's own names are left as they are. */
export function valueNamesOf({ owner, members, list, role, spec }: Option, language: string): string[] {
  const placeholder = (name: string): string => placeholderOf(owner, name, language);
  if (spec.valueName !== undefined) return [role ? placeholder(spec.valueName) : spec.valueName];
  const names = members.map(({ map, choices, type }) =>
    map || choices ? placeholder('choice') : isBuiltIn(type) ? placeholder(type.name) : type.name,
  );
  return list === 'table' ? [`${placeholder('key')}=${names[0]}`] : names;
}

export function valueTerm(option: Option, language: string): string {
  const bracketed = (name: string): string => (option.implicit === undefined ? `<${name}>` : `[${name}]`);
  return valueNamesOf(option, language).map(bracketed).join(' ') + (option.isGreedy ? '...' : '');
}

export function positionalTerm({ label, list, required }: Option): string {
  const name = label + (list ? '...' : '');
  return required ? `<${name}>` : `[${name}]`;
}

function optionTerm(option: Option, language: string): string {
  const takesValue = ({ gives }: Name): boolean => !option.flag && gives === undefined;
  const negations = option.default === true ? option.negations.slice(0, 1) : [];
  // A default long name beside a keyword is only noise.
  const dashed = option.keyword && !option.spec.names ? [] : [...option.names, ...negations];
  const names = [...dashed, ...(option.keyword ? [option.keyword] : [])].sort(
    (a, b) => Number(takesValue(a)) - Number(takesValue(b)),
  );
  const term = names.map(({ text }) => text).join(', ');
  if (option.positional) return [positionalTerm(option), term].filter(Boolean).join(', ');
  if (option.role && option.implicit !== undefined) return `${term}[=${valueNamesOf(option, language)[0]}]`;
  return names.some(takesValue) ? `${term} ${valueTerm(option, language)}` : term;
}

function withAside(description: string, facts: readonly string[]): string {
  return [description, facts.length > 0 && `(${facts.join('; ')})`].filter(Boolean).join(' ');
}

export function optionRow(option: Option, language: string): HelpRow {
  // The brackets around an argument already say whether it is required.
  const facts = Object.entries(factsOf(option, language)).flatMap(([label, text]) =>
    label === 'required' && option.positional ? [] : text,
  );
  return {
    term: optionTerm(option, language),
    description: withAside(descriptionOf(option, language), facts),
  };
}

/** A text about a command, followed by a word of warning if the command is deprecated. */
export function aboutCommand(command: Command, text: string, language: string): string {
  const { deprecated } = command.spec;
  return withAside(text, deprecated ? [factOf(command, 'deprecated', deprecated, language)] : []);
}

export function commandRow(command: Command, language: string): HelpRow {
  const { name, spec } = command;
  const [summary = ''] = localize(spec.description, language).split('\n');
  return {
    term: [name, ...(spec.aliases ?? [])].join(', '),
    description: aboutCommand(command, summary, language),
  };
}
