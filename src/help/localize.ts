import type { Text } from '../grammar/spec.js';
import { type Host, variable } from '../host/host.js';

/** The user's language as the locale variables give it, such as `fr-ca`. */
export function languageOf(host: Host): string {
  return variable(host, 'LC_ALL') ?? variable(host, 'LC_MESSAGES') ?? variable(host, 'LANG') ?? 'en';
}

/** A text in the given language, or else in its base language, in English, or in the first one given. */
export function localize(text: Text | undefined, language: string): string {
  if (typeof text !== 'object') return text ?? '';
  const tidy = (tag: string): string =>
    tag
      .toLowerCase()
      .replace(/[.@].*/, '')
      .replace('_', '-');
  const texts = new Map(Object.entries(text).map(([tag, each]) => [tidy(tag), each]));
  const wanted = tidy(language);
  return (
    texts.get(wanted) ??
    texts.get(wanted.replace(/-.*/, '')) ??
    texts.get('en') ??
    Object.values(text)[0] ??
    ''
  );
}
