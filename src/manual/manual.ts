import type { HelpPage, HelpRow, HelpSection } from '../grammar/help-spec.js';
import { localize } from '../grammar/language.js';
import type { Command, Grammar, Option } from '../grammar/model.js';
import { isShown, shownCommands } from '../grammar/model.js';
import { pageOf } from '../help/page.js';
import { optionRow, valueTerm } from '../help/rows.js';
import { labelOf, worded } from '../help/wording.js';
import { say } from '../messages/manual.js';
import type { KeysOf } from '../schema/config-schema.js';
import { appendicesOf } from './appendices.js';

/** What the manual says about one command. */
export interface Chapter extends HelpPage {
  /** A link's target: unique, and safe to write unescaped. */
  readonly id: string;
  /** The command's own name, without those above it. */
  readonly shortName: string;
  /** 0 for the app, 1 for its commands, and so on. */
  readonly depth: number;
  readonly usageLabel: string;
}

/** A manual before it is given a format. None of its texts is escaped. */
export interface Manual {
  readonly title: string;
  /** The tag of the language that its descriptions are in. */
  readonly language: string;
  readonly contentsLabel: string;
  /** The app's, then each command's, parents first. */
  readonly chapters: readonly Chapter[];
  /** The variables and the files, where the app has any. */
  readonly appendices: readonly HelpSection[];
  /** The headings that every man page starts with. */
  readonly headings: Readonly<Record<'name' | 'synopsis' | 'description', string>>;
}

function keyRow(option: Option, key: string, language: string): HelpRow {
  const type = option.flag ? `<${option.flag}>` : valueTerm(option, language);
  return { term: `${key} = ${type}`, description: optionRow(option, language).description };
}

function keySection(command: Command, { app }: Grammar, keysOf: KeysOf, language: string): HelpSection[] {
  const table = [...(app.config?.section ? [app.config.section] : []), ...command.path];
  const rows = command.options.flatMap((option) => {
    const [key] = isShown(option) && option.spec.configurable !== false ? keysOf(option) : [];
    return key === undefined ? [] : [keyRow(option, [...table, key].join('.'), language)];
  });
  return rows.length > 0 ? [{ title: labelOf(command, 'configKeys', language), description: '', rows }] : [];
}

/** Help names the default files under its config options. A manual has an appendix for them. */
function withoutFiles(sections: readonly HelpSection[], command: Command, language: string): HelpSection[] {
  const title = command.parent ? undefined : labelOf(command, 'config', language);
  return sections
    .map((section) => (section.title === title ? { ...section, description: '' } : section))
    .filter(({ rows }) => rows.length > 0);
}

/** Which of the languages that the app has is picked for the one asked. */
function languageUsed(commands: readonly Command[], language: string): string {
  const texts = commands
    .flatMap((command) => [command, ...command.options])
    .map(({ spec }) => spec.description);
  const tags = texts.flatMap((text) => (typeof text === 'object' ? Object.keys(text) : []));
  return localize(Object.fromEntries(tags.map((tag) => [tag, tag.replace('_', '-')])), language) || 'en';
}

export function manualOf(grammar: Grammar, keysOf: KeysOf, language: string): Manual {
  const { app, root } = grammar;
  const commands = shownCommands(root);
  const ids = new Set<string>();
  const chapters = commands.map((command): Chapter => {
    const page = pageOf(command, language);
    const slug = page.name.toLowerCase().replace(/[^a-z\d_]+/g, '-');
    let id = slug;
    for (let count = 2; ids.has(id); count++) id = `${slug}-${count}`;
    ids.add(id);
    return {
      ...page,
      id,
      shortName: command.name,
      depth: command.path.length,
      usageLabel: labelOf(command, 'usage', language),
      sections: [
        ...withoutFiles(page.sections, command, language),
        ...keySection(command, grammar, keysOf, language),
      ],
      // A footer is inherited, and on one page once is enough.
      footer: command.spec.footer === command.parent?.spec.footer ? '' : page.footer,
    };
  });
  return {
    title: [app.name, app.version].filter(Boolean).join(' '),
    language: languageUsed(commands, language),
    contentsLabel: labelOf(root, 'contents', language),
    chapters,
    appendices: appendicesOf(grammar, language),
    headings: {
      name: worded(root, say.nameHeading(), language),
      synopsis: worded(root, say.synopsisHeading(), language),
      description: worded(root, say.descriptionHeading(), language),
    },
  };
}
