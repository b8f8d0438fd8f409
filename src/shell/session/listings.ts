// What `set` and `alias` print when they stand alone: the statements that would define the same.
import type { Defined } from '../../compile/defined.js';
import type { Secrets } from '../../diagnostics/secrets.js';
import { printable } from '../../diagnostics/text.js';

function quoted(text: string): string {
  return printable(/^[^\s"'$;#\\]+$/.test(text) ? text : `'${text.replaceAll("'", `'"'"'`)}'`);
}

export function listVariables({ variables }: Defined, secrets: Secrets): string {
  const line = ([name, value = '']: [string, string | undefined]): string =>
    `set ${name} ${secrets.shownIfHarmless(quoted(value))}\n`;
  return [...variables].map(line).join('');
}

export function listAliases({ aliases }: Defined, secrets: Secrets): string {
  const lines = [...aliases].map(([name, alias]) => {
    const [first, ...rest] = alias?.words.map(quoted) ?? [];
    const tail = rest.length > 0 ? ` ${secrets.shownIfHarmless(rest.join(' '))}` : '';
    return `alias ${quoted(name)} ${first}${tail}\n`;
  });
  return lines.join('');
}
