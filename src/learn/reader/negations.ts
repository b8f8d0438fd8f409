// Finds the names that turn a flag off: `--[no-]cache`, `--fast / --safe`, or a `--no-cache` of its own.
import { type HelpOption, type HelpValue, isShort, mainName } from '../help.js';
import type { Conventions } from './conventions.js';
import { unwrap } from './lines.js';
import type { Form } from './term.js';

const BOTH_WAYS = /^(--?)\[([a-z]+-?)\](.*)/;
const OPPOSITES = [
  [/^(--?)no[-_]?/, '$1'],
  [/^(--?)disable-/, '$1enable-'],
  [/^(--?)without-/, '$1with-'],
] as const;

/** The name that this one would turn off. */
export function affirmed(name: string): string | undefined {
  const [pattern, replacement] = OPPOSITES.find(([each]) => each.test(name)) ?? [];
  return pattern && name.replace(pattern, replacement ?? '');
}

/** Parts one row's names into those that turn the option on and those that turn it off. */
export function splitNegations(
  forms: readonly Form[],
  body: readonly string[],
): { names: string[]; negations: string[] } {
  const [names, negations]: [string[], string[]] = [[], []];
  const all = new Set(forms.map(({ name }) => name));
  // A slash also divides a short name from its long one.
  const hasLong = (isOpposite: boolean): boolean =>
    forms.some((form) => form.isOpposite === isOpposite && !isShort(form.name));
  const hasSides = hasLong(true) === hasLong(false);
  // Two long names are the sides of one switch if its default is given as one of them.
  const longs = forms.filter(({ name }) => name.startsWith('--'));
  const isSwitch = longs.length === 2 && all.has(`--${/\[default: ([\w-]+)\]/.exec(unwrap(body))?.[1]}`);
  let followsNegation = false;
  for (const { name, isOpposite } of forms) {
    const [, dashes, prefix, rest] = BOTH_WAYS.exec(name) ?? [];
    followsNegation = isShort(name)
      ? followsNegation
      : all.has(affirmed(name) ?? '') || (isSwitch && name === longs[1]?.name);
    if (dashes) negations.push(`${dashes}${prefix}${rest}`);
    ((isOpposite && hasSides) || followsNegation ? negations : names).push(dashes ? dashes + rest : name);
  }
  return { names, negations };
}

/** The negations that a flag's description gives: `(inverse: --x)`, or a mention of its own `--no-` name. */
export function negationsIn(body: readonly string[], names: readonly string[]): string[] {
  const text = unwrap(body);
  const inverse =
    /(?:\((?:inverse|opposite):|(?:flag|option) can be (?:overridden|disabled) with(?: the)?) (--\w[\w-]*)/.exec(
      text,
    )?.[1];
  const mentioned = text.match(/--no-[\w-]+/g)?.filter((name) => names.includes(affirmed(name) ?? ''));
  return mentioned?.length ? mentioned : inverse ? [inverse] : [];
}

/** Whether `false` could stand among an option's values, for the name that turns it off. */
function canBeFalse({ choices, words, lists }: HelpValue): boolean {
  return !choices && !words && !lists;
}

/** The names that descriptions mention, where `-abc` stands for `-a`, `-b` and `-c`. */
function mentionedNames(options: readonly HelpOption[]): Set<string> {
  const words = options.flatMap(({ description }) => description.match(/(?<![\w-])--?\w[\w-]*/g) ?? []);
  return new Set(
    words.flatMap((word) => (word[1] === '-' ? word : [...word.slice(1)].map((each) => `-${each}`))),
  );
}

/** Joins each flag such as `--no-cache` to the option that it turns off. */
export function withNegations(
  options: readonly HelpOption[],
  { negatesAll, negatesImplied }: Conventions,
): HelpOption[] {
  const implied = mentionedNames(negatesImplied ? options : []);
  const byName = new Map(options.flatMap((option) => option.names.map((name) => [name, option] as const)));
  const isNegative = ({ names }: HelpOption): boolean => /^--no-./.test(mainName(names) ?? '');
  const negators = new Map<HelpOption, HelpOption>();
  for (const option of options) {
    const target = byName.get(affirmed(mainName(option.names) ?? '') ?? '');
    const isPlain = !option.value && option.negations.length === 0;
    if (isPlain && target && target !== option && !isNegative(target) && !negators.has(target))
      if (!target.value || (isNegative(option) && canBeFalse(target.value))) negators.set(target, option);
  }
  const joined = new Set(negators.values());
  return options.flatMap((option): HelpOption[] => {
    if (joined.has(option)) return [];
    const negations = [...option.negations, ...(negators.get(option)?.names ?? [])];
    if (option.value && !canBeFalse(option.value) && negations.length > 0)
      return [
        { ...option, negations: [] },
        { names: negations, negations: [], description: '' },
      ];
    if (option.value || negations.length > 0) return [{ ...option, negations }];
    if (isNegative(option)) {
      const standsAlone = !byName.has(affirmed(mainName(option.names) ?? '') ?? '');
      return [standsAlone ? { ...option, names: [], negations: option.names, off: undefined } : option];
    }
    const hasLong = option.names.some((name) => name.startsWith('--'));
    // Where the page does not show which flags are implied, any may be.
    const mayBeImplied = implied.size === 0 || option.names.some((name) => implied.has(name));
    const off = option.off ?? (negatesAll && mayBeImplied ? 'prefix' : undefined);
    return [{ ...option, off: off === 'prefix' && !hasLong ? undefined : off }];
  });
}
