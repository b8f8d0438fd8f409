// Maps files to arguments by rule, where there is no spec to ask.
import type { Sink } from '../diagnostics/sink.js';
import type { Document } from '../formats/document.js';
import { type Item, POSITIONALS, tablesOf } from '../formats/items.js';
import { isTrue } from '../formats/literals.js';
import { type MergedItem, mergeDocuments } from '../formats/merge.js';
import { say } from '../messages/argv.js';
import { keyWords, placeOf, staysAsTyped, textsOf, typedTexts } from './key-words.js';
import { type ArgvRules, nameOfKey, negationOf } from './rules.js';
import { dotted, flattened, isKey, isSection, pickSections, type Section } from './sections.js';
import { isDashed, joinAll, type OptionWords } from './spell.js';

type ItemWords = OptionWords & { readonly item: MergedItem };

/** The words of one command, before they are put in order. */
export interface CommandWords<Each = ItemWords> {
  readonly options: readonly Each[];
  readonly positionals: readonly string[];
  /** The subcommands, each with all its words. */
  readonly commands: readonly string[];
}

/** Options, positionals, then subcommands, in such a way that a spread list takes no positional. */
export function inOrder({ options, positionals, commands }: CommandWords<OptionWords>): string[] {
  const named = joinAll(options.map(({ words }) => words));
  const wouldSwallow = positionals.length > 0 && options.at(-1)?.isOpen === true;
  // A `--` would hide the subcommands too.
  if (wouldSwallow && commands.length > 0) return positionals.concat(named, commands);
  return named.concat(wouldSwallow || positionals.some(isDashed) ? ['--'] : [], positionals, commands);
}

export class ItemsToArgv {
  private turnedOn: Set<string> | undefined;

  /** @param reportsSilence Is told of each key that asks for something, but gives no argument. */
  constructor(
    private readonly documents: readonly Document[],
    private readonly rules: ArgvRules,
    private readonly sink: Sink,
    private readonly reportsSilence: (item: MergedItem) => void,
  ) {}

  convert(): CommandWords {
    const items = mergeDocuments(this.documents, this.sink, { keepsWords: true });
    return this.level(items, this.rules.command, '');
  }

  /**
   * @param picked What is left of the `command` path. It is empty at the picked command itself.
   * @param path The sections above these items, each with a dot after it.
   */
  private level(items: readonly MergedItem[], picked: string | undefined, path: string): CommandWords {
    const { rules, sink } = this;
    const open =
      picked || !rules.sections
        ? undefined
        : { dotted, flatten: flattened, commands: undefined }[rules.sections];
    const keys = open ? open(items) : items.filter(isKey);
    let sections = open || picked === '' ? [] : items.filter(isSection);
    if (picked) sections = pickSections(sections, picked, sink);
    const options = keys.map((item) => this.option(item, path)).filter((option) => option !== undefined);
    const operands = keys.filter(({ key, words }) => key === POSITIONALS && !words);
    const positionals = operands.flatMap((item) => textsOf(item, sink));
    if (sections.length > 0 && positionals.some(isDashed))
      sink.error('unwritable', say.dashBeforeCommand(), placeOf(operands[0] as MergedItem));
    return { options, positionals, commands: sections.flatMap((each) => this.command(each, picked, path)) };
  }

  private option(item: MergedItem, path: string): ItemWords | undefined {
    const { rules, sink } = this;
    if (staysAsTyped(item, rules)) return { words: typedTexts(item, sink), isOpen: false, item };
    if (item.key === POSITIONALS || item.key === '$schema') return undefined;
    const { words, isOpen } = keyWords(item, rules, sink);
    if (words.length > 0) return { words, isOpen, item };
    if (!this.isMeantSilent(item, path)) this.reportsSilence(item);
    return undefined;
  }

  private command(section: Section, picked: string | undefined, path: string): string[] {
    const { key, value } = section;
    if (/^-|^$|\0/.test(key)) this.sink.error('unwritable', say.keyNamesNoCommand({ key }), placeOf(section));
    return [key].concat(inOrder(this.level(value.items, picked?.slice(key.length + 1), `${path}${key}.`)));
  }

  /** `null` asks for no argument. So does a value that only takes back what another file gave. */
  private isMeantSilent({ key, value }: Item, path: string): boolean {
    if (value.kind === 'null' || (value.kind === 'boolean' && this.rules.false)) return true;
    const isFlat = this.rules.sections === 'flatten';
    this.turnedOn ??= new Set(this.documents.flatMap(({ items }) => keysTurnedOn(items, '', isFlat)));
    return this.turnedOn.has(isFlat ? key : path + key);
  }
}

/** The keys that are `true` or hold a list that is not empty, by their dotted paths unless `isFlat`. */
function keysTurnedOn(items: readonly Item[], path: string, isFlat: boolean): string[] {
  return items.flatMap(({ key, value }) => {
    const tables = value.kind === 'table' ? [value] : tablesOf(value);
    if (tables)
      return tables.flatMap((each) => keysTurnedOn(each.items, isFlat ? '' : `${path}${key}.`, isFlat));
    const isOn = value.kind === 'list' ? value.values.length > 0 : value.kind === 'boolean' && isTrue(value);
    return isOn ? [path + key] : [];
  });
}

/** The arguments that files stand for, lowest file first. */
export function argvByRule(documents: readonly Document[], rules: ArgvRules, sink: Sink): string[] {
  const warnOfFalse = (item: MergedItem): void => {
    if (item.value.kind !== 'boolean') return;
    const negation = negationOf(nameOfKey(item.key, rules));
    sink.warn('suspicious', say.falseGivesNothing({ key: item.key, negation }), placeOf(item));
  };
  return inOrder(new ItemsToArgv(documents, rules, sink, warnOfFalse).convert());
}
