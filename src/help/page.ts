import { formatValue, rangeOf } from '../grammar/convert.js';
import type { Command, Member, Name, Option } from '../grammar/model.js';
import { findOption, isShown } from '../grammar/model.js';
import { spellValue, textsOf } from '../grammar/shape.js';
import type { HelpLabel, HelpPage, HelpRow, HelpSection } from '../grammar/spec.js';
import { inWords } from '../messages/message.js';
import { localize } from './localize.js';

const LABELS: Readonly<Record<HelpLabel, string>> = {
  usage: 'Usage',
  arguments: 'Arguments',
  options: 'Options',
  commands: 'Commands',
  config: 'Config files',
  default: 'default',
  choices: 'choices',
  range: 'range',
  env: 'env',
  required: 'required',
  needs: 'needs',
  excludes: 'excludes',
  deprecated: 'deprecated',
  contents: 'Contents',
  configKeys: 'Config keys',
};

export function labelOf(command: Command, label: HelpLabel, language: string): string {
  return localize(command.spec.help?.labels?.[label] ?? LABELS[label], language);
}

/** The words that a member accepts, where they are a fixed few. */
export function choicesOf(member: Member): string[] | undefined {
  return member.map
    ? [...member.map().keys()]
    : member.choices?.().map((choice) => formatValue(member, choice));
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
    ['range', range && inWords(range)],
    ['default', defaults?.map((text) => (/^$|\s/.test(text) ? JSON.stringify(text) : text)).join(' ')],
    ['env', option.env],
    ['needs', related('needs')],
    ['excludes', related('excludes')],
    ['deprecated', spec.deprecated],
  ];
  const worded = facts
    .filter(([, value]) => value)
    .map(([label, value]) => [label, labelOf(owner, label, language) + (value === true ? '' : `: ${value}`)]);
  return Object.fromEntries(worded);
}

export function valueTerm(option: Option): string {
  const { members, list, spec, isGreedy } = option;
  const names =
    spec.valueName === undefined
      ? members.map((member) => (member.map || member.choices ? 'choice' : member.type.name))
      : [spec.valueName];
  const shown = list === 'table' && spec.valueName === undefined ? [`key=${names[0]}`] : names;
  return (
    shown.map((name) => (option.implicit === undefined ? `<${name}>` : `[${name}]`)).join(' ') +
    (isGreedy ? '...' : '')
  );
}

function positionalTerm({ label, list, required }: Option): string {
  const name = label + (list ? '...' : '');
  return required ? `<${name}>` : `[${name}]`;
}

function optionTerm(option: Option): string {
  const takesValue = ({ gives }: Name): boolean => !option.flag && gives === undefined;
  const negations = option.default === true ? option.negations.slice(0, 1) : [];
  // A default long name beside a keyword is only noise.
  const dashed = option.keyword && !option.spec.names ? [] : [...option.names, ...negations];
  const names = [...dashed, ...(option.keyword ? [option.keyword] : [])].sort(
    (a, b) => Number(takesValue(a)) - Number(takesValue(b)),
  );
  const term = names.map(({ text }) => text).join(', ');
  if (option.positional) return [positionalTerm(option), term].filter(Boolean).join(', ');
  if (option.role && option.implicit !== undefined) return `${term}[=${option.spec.valueName}]`;
  return names.some(takesValue) ? `${term} ${valueTerm(option)}` : term;
}

export function optionRow(option: Option, language: string): HelpRow {
  const facts = Object.entries(factsOf(option, language)).filter(
    ([label]) => label !== 'required' || !option.positional,
  );
  const aside = facts.length > 0 ? `(${facts.map(([, text]) => text).join('; ')})` : '';
  return {
    term: optionTerm(option),
    description: [localize(option.spec.description, language), aside].filter(Boolean).join(' '),
  };
}

export function commandRow({ name, spec }: Command, language: string): HelpRow {
  const [summary = ''] = localize(spec.description, language).split('\n');
  return { term: [name, ...(spec.aliases ?? [])].join(', '), description: summary };
}

function usageOf(command: Command): string {
  const required = command.options.filter(
    (option) => isShown(option) && !option.positional && (option.required || option.keyword),
  );
  const named = required.map((option) => {
    const term = option.flag ? option.label : `${option.label} ${valueTerm(option)}`;
    return option.required ? term : `[${term}]`;
  });
  const subcommand = command.commands.some(isShown)
    ? [command.spec.minCommands ? '<command>' : '[command]']
    : [];
  return [
    '[options]',
    ...named,
    ...command.positionals.filter(isShown).map(positionalTerm),
    ...subcommand,
  ].join(' ');
}

/** The program's name and the subcommands that lead to a command. */
function fullName(command: Command): string {
  return command.parent ? `${fullName(command.parent)} ${command.name}` : command.name;
}

function leadOf(command: Command): string {
  if (!command.parent) return command.name;
  const awaited = command.parent.positionals.filter(({ required }) => required).map(positionalTerm);
  return [leadOf(command.parent), ...awaited, command.name].join(' ');
}

function groupNote(command: Command, title: string, language: string): string {
  const {
    description,
    minOptions: min,
    maxOptions: max,
  } = command.groups.find(({ spec }) => spec.title === title)?.spec ?? {};
  const bounds =
    min && min === max
      ? `exactly ${min}`
      : [min ? `at least ${min}` : '', max === undefined ? '' : `at most ${max}`]
          .filter(Boolean)
          .join(' and ');
  return [localize(description, language), bounds && `(give ${bounds})`].filter(Boolean).join(' ');
}

/** What help says about a command. */
export function pageOf(command: Command, language: string): HelpPage {
  const label = (name: HelpLabel): string => labelOf(command, name, language);
  const sections = new Map<string, HelpRow[]>([
    [label('arguments'), []],
    [label('options'), []],
  ]);
  const add = (title: string, row: HelpRow): void => {
    if (sections.get(title)?.push(row) === undefined) sections.set(title, [row]);
  };
  const isGeneral = ({ role }: Option): boolean =>
    role === 'help' || role === 'helpAll' || role === 'version';
  for (const option of [...command.options.filter(isShown), ...command.builtIns.filter(isGeneral)]) {
    add(option.spec.group ?? label(option.positional ? 'arguments' : 'options'), optionRow(option, language));
  }
  for (const child of command.commands.filter(isShown))
    add(child.spec.group ?? label('commands'), commandRow(child, language));
  for (const option of command.parent ? [] : command.builtIns)
    if (!isGeneral(option)) add(label('config'), optionRow(option, language));
  const filled = [...sections].filter(([, rows]) => rows.length > 0);
  return {
    name: fullName(command),
    usage: `${leadOf(command)} ${usageOf(command)}`,
    description: localize(command.spec.description, language),
    sections: filled.map(
      ([title, rows]): HelpSection => ({ title, description: groupNote(command, title, language), rows }),
    ),
    footer: localize(command.spec.footer, language),
  };
}
