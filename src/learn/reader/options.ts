// Makes options of rows, so that each name belongs to one option.
import { type HelpOption, type HelpValue, isShort, mainName } from '../help.js';
import { ANY_NEGATION, type Conventions } from './conventions.js';
import type { Row } from './layout.js';
import { negationsIn, splitNegations } from './negations.js';
import { summaryOf, withNotes } from './notes.js';
import type { Form } from './term.js';
import { shownValue } from './value.js';

/** `-oFILE` is `-o` with its value, and `--stat[istics]` is a name that may be cut short. */
function respelt(form: Form): Form {
  const [, letter, placeholder] = /^(-[a-z])([A-Z]{3,})$/.exec(form.name) ?? [];
  if (letter) return { ...form, name: letter, tail: `<${placeholder}>${form.tail}` };
  const [, ending, tail = ''] = /^\[([a-z-]+)\](.*)/.exec(form.tail) ?? [];
  return ending && form.name.startsWith('--') ? { ...form, name: form.name + ending, tail } : form;
}

/** Whether a name stands for many, as `-NUM` and `--no-OPTION` do. */
function isPattern({ name }: Form): boolean {
  return ANY_NEGATION.test(name) || /^-(?:NUM|NUMBER|#|\d+-\d+)$|-$/.test(name);
}

/** A row's names, in groups that take the same value. Most rows show the value once, for all their names. */
function groupsOf(forms: readonly Form[], conventions: Conventions): [Form[], HelpValue | undefined][] {
  const values = new Map(forms.map((form) => [form, shownValue(form, conventions)]));
  const valued = forms.filter((form) => values.get(form));
  const main = valued.find(({ name }) => !isShort(name)) ?? valued[0];
  const shared = main && values.get(main);
  const showsShort = valued.some(({ name }) => isShort(name));
  const isApart = (form: Form): boolean => {
    const own = values.get(form);
    // Short names with no long one to tie them, as in `-1, -9`, are seldom the same option.
    if (forms.every(({ name }) => isShort(name))) return forms.length > 1 && !form.isOpposite;
    if (/^\{[^,|]*\}$/.test(form.tail)) return true;
    return own ? !own.isOptional !== !shared?.isOptional : showsShort && isShort(form.name);
  };
  const apart = new Set(forms.slice(0, MOST_NAMES).filter(isApart));
  const together = forms.slice(0, MOST_NAMES).filter((form) => !apart.has(form));
  // `--check, --check=quiet` shows that the value may be left out.
  const isAlsoBare = together.some((form) => form.name === main?.name && !values.get(form));
  return [
    [together, shared && isAlsoBare ? { ...shared, isOptional: true } : shared],
    ...[...apart].map((form): [Form[], HelpValue | undefined] => [
      [form],
      values.get(form) ?? (showsShort && together.length > 0 ? undefined : shared),
    ]),
  ];
}

const MOST_NAMES = 32;

export function optionsOfRow({ forms, body }: Row, conventions: Conventions): HelpOption[] {
  const description = summaryOf(body);
  const usable = forms.map(respelt).filter((form) => !isPattern(form));
  return groupsOf(usable, conventions).flatMap(([group, shown]) => {
    if (group.length === 0) return [];
    const { names, negations } = splitNegations(group);
    const noted = withNotes(shown, body, conventions);
    const mentioned = noted.value ? [] : negationsIn(body, names);
    return [{ names, negations: [...negations, ...mentioned], ...noted, description }];
  });
}

/** What two rows of one name say together. With a value in one and none in the other, it is optional. */
function combined(first: HelpOption, second: HelpOption): HelpOption {
  const value = first.value ?? second.value;
  const isOptional = [first, second].some((option) => !option.value || option.value.isOptional);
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
    if (owner !== undefined && earlier && mainName(earlier.names) === mainName(option.names))
      kept[owner] = combined(earlier, option);
    const names = [...new Set(option.names)].filter((name) => !owners.has(name));
    for (const name of names) owners.set(name, kept.length);
    // In `-C, --check=quiet`, the short name stands for the long one with that very value.
    if (names.length > 0) kept.push({ ...option, names, value: earlier ? undefined : option.value });
  }
  const isFree = (name: string): boolean => !owners.has(name) && Boolean(owners.set(name, -1));
  return kept.map((option) => ({ ...option, negations: option.negations.filter(isFree) }));
}
