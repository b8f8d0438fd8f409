// Other names for `--config` and its companions, in a program that has those names for options of its own.
import { builtInsOf } from './built-ins.js';
import type { ConfigFields } from './spec.js';

/** What takes the place of `config` in a flag: the first of these that is free. */
const SPARE_WORDS = ['settings', 'config-file', 'argvc-config'];

function respelt(flag: string, word: string): string {
  return flag.includes('config') ? flag.replace('config', word) : `--${word}${flag.slice(1)}`;
}

/** The settings, with each flag renamed that is among `owned`. A short name that is owned is only dropped. */
export function avoiding<Config extends ConfigFields>(owned: Iterable<string>, config: Config): Config {
  const taken = new Set(owned);
  const renamed: Record<string, string | false> = {};
  let words = SPARE_WORDS;
  for (const { role, setting, spec } of builtInsOf({ name: '', config }, {}, true)) {
    if (!setting) continue;
    const names = (spec.names ?? '').split(',').map((name) => name.trim());
    const free = names.filter((name) => !taken.has(name));
    const long = names.find((name) => name.startsWith('--'));
    if (long ? taken.has(long) : free.length === 0) {
      const spares = words.map((word) => respelt(role === 'config' || !long ? '--config' : long, word));
      free.push(...spares.filter((name) => !taken.has(name)).slice(0, 1));
    }
    if (String(free) !== String(names)) renamed[setting] = free.join(',') || false;
    // The companions follow the word that the flag itself has, so `--rc` goes with `--no-rc`.
    if (role === 'config')
      words = [...free.flatMap((name) => /^--(?!config$)(.+)/.exec(name)?.[1] ?? []), ...words];
    for (const name of free) taken.add(name);
  }
  return { ...config, ...renamed };
}
