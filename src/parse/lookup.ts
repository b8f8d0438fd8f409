import type { Command, Name } from '../grammar/model.js';
import { Char } from '../input/char.js';
import type { BoundRun } from './run.js';

/** The command whose options and positionals a command falls back on, if any. */
export function fallback(command: Command): Command | undefined {
  return command.spec.fallthrough ? command.parent : undefined;
}

export function findName(
  command: Command,
  text: string,
  table: 'optionNames' | 'keywords' = 'optionNames',
): Name | undefined {
  for (let each: Command | undefined = command; each; each = fallback(each)) {
    const name =
      table === 'keywords' ? each.keywords.size > 0 && each.keywords.get(text) : each.optionNames.get(text);
    if (name) return name;
  }
  return undefined;
}

/** The option of `/name` or `/name:value`. */
export function findWindowsName(command: Command, text: string): Name | undefined {
  if (text.charCodeAt(0) !== Char.slash || !command.spec.windowsStyle) return undefined;
  const [name = ''] = text.slice(1).split(':', 1);
  return findName(command, `--${name}`) ?? findName(command, `-${name}`);
}

/** If a word names a secret option of any command, where in it the value starts. */
export function secretValueStart(command: Command, text: string): number | undefined {
  const isSecret = (name: Name | undefined): boolean => name?.option.secret === true && !name.option.flag;
  const windowsName = findWindowsName(command, text);
  const mark = text.indexOf(windowsName ? ':' : '=');
  const name = mark < 0 ? text : text.slice(0, mark);
  if (isSecret(windowsName ?? command.optionNames.get(name) ?? command.keywords.get(text)))
    return mark + 1 || text.length;
  // In a bundle of short options, the first that is no flag has the rest of the word.
  for (let at = 1; text[0] === '-' && at < text.length; at++) {
    const short = command.optionNames.get(`-${text[at]}`);
    if (isSecret(short)) return at + 1;
    if (!short?.option.flag) break;
  }
  for (const child of command.commands) {
    const dotted = text.startsWith(`--${child.name}.`) ? child.name.length + 1 : 0;
    const start = secretValueStart(child, dotted ? `--${text.slice(2 + dotted)}` : text);
    if (start) return start + dotted;
  }
  return undefined;
}

/** Whether a word is meant as an option. `-`, `- x` and negative numbers are values. */
export function looksLikeOption(command: Command, text: string): boolean {
  if (text.charCodeAt(0) !== Char.minus || text.length === 1) return false;
  const second = text.charCodeAt(1);
  const isNumeric =
    (second >= Char.zero && second <= Char.nine) || (second === Char.dot && /^-\.\d/.test(text));
  return isNumeric ? findName(command, text.slice(0, 2)) !== undefined : second !== Char.space;
}

export function takesCommand(run: BoundRun): boolean {
  return run.command.commands.length > 0 && run.children.length < (run.command.spec.maxCommands ?? Infinity);
}

/** The commands that a dotted text leads through, and what is left of it after the last. */
export function* dottedPaths(command: Command, text: string): Generator<[Command[], string]> {
  for (let dot = text.indexOf('.'); dot > 0 && dot < 1000; dot = text.indexOf('.', dot + 1)) {
    const child = command.commandNames.get(text.slice(0, dot));
    if (!child) continue;
    const rest = text.slice(dot + 1);
    yield [[child], rest];
    for (const [path, left] of dottedPaths(child, rest)) yield [[child, ...path], left];
  }
}

export interface FoundCommand {
  readonly parent: BoundRun;
  /** One command, or several for a dotted word such as `remote.show`. */
  readonly path: readonly Command[];
}

/** A subcommand of this run, or of one above it, that a word names in full. */
export function findCommand(run: BoundRun, text: string): FoundCommand | undefined {
  for (let parent: BoundRun | undefined = run; parent; parent = parent.parent) {
    if (!takesCommand(parent)) continue;
    const command = parent.command.commandNames.get(text);
    if (command) return { parent, path: [command] };
    if (!text.includes('.')) continue;
    for (const [path, rest] of dottedPaths(parent.command, text)) {
      const last = path.at(-1)?.commandNames.get(rest);
      if (last) return { parent, path: [...path, last] };
    }
  }
  return undefined;
}

/**
 * The commands whose names start with a word. Those above `run` are tried only if `climbs`, since a
 * short argument would otherwise be taken for a command that the user never had in mind.
 */
export function findAbbreviated(run: BoundRun, text: string, climbs: boolean): FoundCommand[] {
  for (
    let parent: BoundRun | undefined = run;
    parent && text !== '';
    parent = climbs ? parent.parent : undefined
  ) {
    const found =
      parent.command.spec.abbreviate && takesCommand(parent)
        ? parent.command.commandNames.startingWith(text)
        : [];
    const owner = parent;
    if (found.length > 0) return found.map((command) => ({ parent: owner, path: [command] }));
  }
  return [];
}

/** Whether a word that comes after a list's first value is one more, rather than syntax. */
export function isValueWord(run: BoundRun, text: string): boolean {
  const { command } = run;
  if (text === '++' || looksLikeOption(command, text)) return false;
  if (findName(command, text, 'keywords') || findWindowsName(command, text)) return false;
  return (
    !findCommand(run, text) && (!command.spec.abbreviate || findAbbreviated(run, text, false).length !== 1)
  );
}
