// Which language the user reads, and what an app has to offer in it.
import { type Host, variable } from '../host/host.js';
import type { Catalogue } from '../messages/catalogue.js';
import type { Wordings } from '../messages/message.js';

/** Text for people: one string, or one for each language, as in `{ en: 'Port', fr: 'Port réseau' }`. */
export type Text = string | Readonly<Record<string, string>>;

/** An app's own wordings: one set for every user, or one for each language. */
export type Messages = Partial<Catalogue> | Readonly<Record<string, Partial<Catalogue>>>;

/** The user's language as the locale variables give it, such as `fr_CA.UTF-8`. */
export function languageOf(host: Host): string {
  const named = variable(host, 'LC_ALL') ?? variable(host, 'LC_MESSAGES') ?? variable(host, 'LANG');
  // Windows sets none of those variables.
  const asksSystem = process.platform === 'win32' && host.env === process.env;
  return named ?? (asksSystem ? Intl.DateTimeFormat().resolvedOptions().locale : 'en');
}

function tidy(tag: string): string {
  return tag
    .toLowerCase()
    .replace(/[.@].*/, '')
    .replace('_', '-');
}

/** The entry for a language, or else for its base language, or for English. */
function entryFor<T>(language: string, entries: Readonly<Record<string, T>>): T | undefined {
  const byTag = new Map(Object.entries(entries).map(([tag, entry]) => [tidy(tag), entry]));
  const wanted = tidy(language);
  return byTag.get(wanted) ?? byTag.get(wanted.replace(/-.*/, '')) ?? byTag.get('en');
}

/** A text in the given language, or else in its base language, in English, or in the first one given. */
export function localize(text: Text | undefined, language: string): string {
  return typeof text === 'object' ? (entryFor(language, text) ?? Object.values(text)[0] ?? '') : (text ?? '');
}

function isByLanguage(messages: Messages | undefined): boolean {
  return messages !== undefined && Object.values(messages).some((entry) => typeof entry === 'object');
}

/** The wordings that take the place of English for a user of this language. */
export function wordingsIn(messages: Messages | undefined, language: string): Partial<Wordings> | undefined {
  return isByLanguage(messages)
    ? entryFor(language, messages as Readonly<Record<string, Partial<Wordings>>>)
    : (messages as Partial<Wordings> | undefined);
}

export function wordingsFor(messages: Messages | undefined, host: Host): Partial<Wordings> | undefined {
  return messages && wordingsIn(messages, languageOf(host));
}

/** The wordings of both, language by language. Where both have one, the upper's is taken. */
export function layMessages(lower: Messages | undefined, upper: Messages): Messages {
  const languages = [lower, upper].flatMap((each) => (isByLanguage(each) ? Object.keys(each ?? {}) : []));
  return Object.fromEntries(
    ['en', ...languages].map((tag) => [tag, { ...wordingsIn(lower, tag), ...wordingsIn(upper, tag) }]),
  );
}
