// Makes options of rows, so that each name belongs to one option.
import { type HelpOption, type HelpValue, isShort, mainName } from '../help.js';
import { ANY_NEGATION, type Conventions } from './conventions.js';
import type { Row } from './layout.js';
import { affirmed, negationsIn, splitNegations } from './negations.js';
import { aliasesIn, withNotes } from './notes.js';
import { summaryOf } from './summary.js';
import type { Form } from './term.js';
import { shownValue } from './value.js';

const MOST_NAMES = 32;
// How many rows apart two forms of one option may be.
const NEAR = 3;
const FLAG_DEFAULT = /^=(?:true|false):$/;
const CAPITAL_WORD = /^-(?=.*[AEIOU])[A-Z]{5,}$/;
const OPTIONAL_PREFIX = /^(--?)\[(?!(?:no|with|dont|disable)-)([a-z]+-)\](.*)/;
const ATTACHED =
  /^-(?:[a-z][A-Z]{3,}|[A-Z](?:dir|file|path|key|name)|[a-zA-Z](?:#|directory|library|pattern))$/;

/** `-oFILE` is `-o` with its value, and `--stat[istics]` is a name that may be cut short. */
function respelt(form: Form): Form {
  const [letter, placeholder] = ATTACHED.test(form.name) ? [form.name.slice(0, 2), form.name.slice(2)] : [];
  if (letter) return { ...form, name: letter, tail: `<${placeholder}>${form.tail}` };
  const [, ending, tail = ''] = /^\[([a-z-]+)\](.*)/.exec(form.tail) ?? [];
  return ending && form.name.startsWith('--') ? { ...form, name: form.name + ending, tail } : form;
}

/** `--[file-]names` is two names for one option, unlike `--[no-]names`. */
function withAndWithoutPrefix(form: Form): Form[] {
  const [, dashes, prefix, rest] = OPTIONAL_PREFIX.exec(form.name) ?? [];
  return dashes ? [prefix, ''].map((start) => ({ ...form, name: `${dashes}${start}${rest}` })) : [form];
}

/** Whether a name stands for many, as `-NUM` and `--no-OPTION` do. */
function isPattern({ name }: Form): boolean {
  return ANY_NEGATION.test(name) || /^-(?:NUM|NUMBER|\d+-\d+)$|^--[A-Z]{4,}-[a-z]|-$/.test(name);
}

/** A row's names, in groups that take the same value. Most rows show the value once, for all their names. */
function groupsOf(forms: readonly Form[], conventions: Conventions): [Form[], HelpValue | undefined][] {
  const values = new Map(forms.map((form) => [form, shownValue(form, conventions)]));
  const valued = forms.filter((form) => values.get(form));
  const main = valued.find(({ name }) => name === mainName(valued.map((form) => form.name)));
  // The value is written after the long name, though it may be shown after the short one.
  const long = mainName(forms.map(({ name }) => name)) ?? '';
  const shared = main && shownValue(isShort(main.name) ? { ...main, name: long } : main, conventions);
  // A short name takes no value if another shows its own, or if each stands for a choice: `-a|-b --mode={a,b}`.
  const shorts = forms.filter(({ name }) => isShort(name));
  const showsShort =
    shorts.some((form) => values.get(form)) || (shorts.length > 1 && Boolean(shared?.choices));
  const isApart = (form: Form): boolean => {
    const own = values.get(form);
    // Short names with no long one to tie them, as in `-1, -9`, are seldom the same option.
    if (forms.every(({ name, isOpposite }) => isShort(name) && !isOpposite)) return forms.length > 1;
    if (own && /^--(?:no-|disable|without)/.test(form.name) && form !== main) return true;
    if (/^\{[^,|]*\}$/.test(form.tail)) return true;
    return own ? !own.isOptional !== !shared?.isOptional : showsShort && isShort(form.name);
  };
  const apart = new Set(forms.filter(isApart));
  const together = forms.filter((form) => !apart.has(form));
  // `--check, --check=quiet` shows that the value may be left out.
  const isAlsoBare = together.some((form) => form.name === main?.name && !values.get(form));
  return [
    [together, shared && isAlsoBare && !shared.words ? { ...shared, isOptional: true } : shared],
    ...[...apart].map((form): [Form[], HelpValue | undefined] => [
      [form],
      values.get(form) ?? (showsShort && together.length > 0 ? undefined : shared),
    ]),
  ];
}

/**
 * One option for each long name. A row that someone wrote may describe two options at once, as in
 * `--left, --right`, and to write one for the other would be far worse than to list an alias twice.
 */
function byLongName(option: HelpOption): HelpOption[] {
  const longs = [...new Set(option.names)].filter((name) => !isShort(name));
  // Beside a name with two dashes, one with a single dash is its short form.
  const doubled = longs.filter((name) => name.startsWith('--'));
  const others = (doubled.length > 0 ? doubled : longs).slice(1);
  // In `-l -r --left --right`, the short names go with the long ones in order.
  const shorts = option.names.filter(isShort);
  const longOf = (name: string): string =>
    (shorts.length <= doubled.length && doubled[shorts.indexOf(name)]) || name;
  const part = (has: (name: string) => boolean): HelpOption => ({
    ...option,
    names: option.names.filter((name) => has(longOf(name))),
    negations: option.negations.filter((name) => has(affirmed(name) ?? name)),
  });
  return [part((name) => !others.includes(name)), ...others.map((other) => part((name) => name === other))];
}

/** Rows that stand on top of each other and name their value by one phrase share the last one's description. */
export function withSharedBodies(rows: readonly Row[]): Row[] {
  const phraseOf = (row: Row | undefined): string | undefined =>
    /^<[^>]* [^>]*>/.exec(row?.forms.at(-1)?.placeholders[0] ?? '')?.[0];
  const shared: Row[] = [];
  for (const row of rows.toReversed()) {
    const below = shared.at(-1);
    const isStacked = below && row.body.join('') === '' && phraseOf(row) && phraseOf(row) === phraseOf(below);
    shared.push(isStacked ? { ...row, body: below.body } : row);
  }
  return shared.reverse();
}

export function optionsOfRow({ forms, body }: Row, conventions: Conventions): HelpOption[] {
  const description = summaryOf(body);
  // `-WIDTH` stands for a number, unless a row describes it and nothing else.
  const mayBePlaceholder = forms.length > 1 || description === '';
  const usable = forms
    .slice(0, MOST_NAMES)
    .map(respelt)
    .flatMap(withAndWithoutPrefix)
    .filter((form) => !isPattern(form) && !(mayBePlaceholder && CAPITAL_WORD.test(form.name)));
  return groupsOf(usable, conventions).flatMap(([group, shown], at) => {
    if (group.length === 0) return [];
    const { names, negations } = splitNegations(group, body);

    const showsDefault = group.some(({ tail }) => FLAG_DEFAULT.test(tail));
    const noted = showsDefault ? { off: 'equals' as const } : withNotes(shown, body, conventions);
    const mentioned = noted.value ? [] : negationsIn(body, names);
    const option = { names, negations: [...negations, ...mentioned], ...noted, description };
    const [first = option, ...others] = conventions.isGenerated ? [option] : byLongName(option);
    const aliases = at === 0 ? aliasesIn(body).slice(0, MOST_NAMES) : [];
    return [{ ...first, names: [...first.names, ...aliases] }, ...others];
  });
}

/** What two rows of one name say together. With a value in one and none in the other, it is optional. */
function combined(first: HelpOption, second: HelpOption): HelpOption {
  const value = first.value ?? second.value;
  const isOptional =
    !value?.words && [first, second].some((option) => !option.value || option.value.isOptional);
  const choices = first.value && second.value ? undefined : value?.choices;
  return { ...first, value: value && { ...value, isOptional, choices } };
}

/** Gives each name to the first option that has it. A negation gives way to a row of its own. */
export function withoutRepeats(options: readonly HelpOption[]): HelpOption[] {
  const kept: HelpOption[] = [];
  const owners = new Map<string, number>();
  for (const option of options) {
    const owner = owners.get(mainName(option.names) ?? '');
    const earlier = owner === undefined ? undefined : kept[owner];
    // Far below its row, a bare name is only a mention.
    const isMention = !option.value && kept.length - (owner ?? 0) > NEAR;
    if (owner !== undefined && earlier && !isMention && mainName(earlier.names) === mainName(option.names))
      kept[owner] = combined(earlier, option);
    const names = [...new Set(option.names)].filter((name) => !owners.has(name));
    for (const name of names) owners.set(name, kept.length);
    // In `-C, --check=quiet`, the short name stands for the long one with that very value.
    if (names.length > 0) kept.push({ ...option, names, value: earlier ? undefined : option.value });
  }
  const isFree = (name: string): boolean => !owners.has(name) && Boolean(owners.set(name, -1));
  return kept.map((option) => ({ ...option, negations: option.negations.filter(isFree) }));
}
