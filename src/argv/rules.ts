import type { Spelling } from '../grammar/option-spec.js';

/** How keys become arguments when there is no spec to ask. */
export interface ArgvRules {
  /** Writes `--key value` in place of `--key=value`. */
  readonly separate?: boolean;
  /** Turns `_` in keys into `-`. */
  readonly dashes?: boolean;
  /** `false` gives nothing (`omit`, the default), `--no-key` or `--key=false`. */
  readonly false?: Spelling['false'];
  /** A list gives the option again for each value (`repeat`, the default), `--key a b` or `--key=a,b`. */
  readonly lists?: 'repeat' | 'spread' | 'comma';
  /** A section is a subcommand (`commands`, the default), is opened up, or prefixes its keys. */
  readonly sections?: 'commands' | 'flatten' | 'dotted';
  /** Keeps only this subcommand, such as `a.b`, and the keys above it. */
  readonly command?: string;
}

/** The option that a key names: `--key`, `-k`, or the key itself if it has dashes of its own. */
export function nameOfKey(key: string, { dashes }: ArgvRules): string {
  const name = dashes ? key.replaceAll('_', '-') : key;
  return name.startsWith('-') ? name : ([...name].length === 1 ? '-' : '--') + name;
}

export function negationOf(name: string): string {
  return `--no-${name.replace(/^--?/, '')}`;
}
