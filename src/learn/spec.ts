// Makes a spec of what was learnt. The spec must load whatever the help held, and refuse only what it ruled out.
import { listJoint } from '../argv/spell.js';
import { looseName } from '../diagnostics/suggest.js';
import { FOREIGN_CONFIG } from '../grammar/built-ins.js';
import { type Help, type HelpArgument, type HelpOption, type HelpValue, isShort, mainName } from './help.js';

/** A command's help, and that of the subcommands that were asked for theirs. */
export interface Learnt {
  readonly help: Help;
  readonly children: ReadonlyMap<string, Learnt>;
}

/** A spec as plain data, which a file can hold. */
export type LearntSpec = Record<string, unknown> & { readonly name: string };

type Fields = Record<string, unknown>;

/** The fields that say something, or `undefined` if none does. */
function stated(fields: Fields): Fields | undefined {
  const entries = Object.entries(fields).filter(([, value]) => value !== undefined);
  return entries.length > 0 ? Object.fromEntries(entries) : undefined;
}

function flagFields({ negations, off }: HelpOption): Fields {
  const negates = negations.length > 0 || off === 'prefix';
  const spell = negates ? { false: 'negate' } : off && { join: off, false: 'value' };
  return { type: 'bool', spell };
}

function valueFields({ name, join, isOptional, words, lists, choices }: HelpValue, written: string): Fields {
  const usual = written.startsWith('--') && !words ? 'equals' : isShort(written) ? 'space' : undefined;
  // A name alone stands for no value, which is not among any choices.
  const checked = isOptional && lists !== 'spread' ? undefined : choices;
  return {
    type: words && Array(words).fill('string'),
    valueName: name,
    list: lists && true,
    minItems: lists === 'spread' && isOptional ? 0 : undefined,
    implicit: lists !== 'spread' && isOptional ? '' : undefined,
    choices: checked,
    looseChoices: checked && true,
    // With a delimiter, bare text in an INI file is not split at its spaces.
    delimiter: listJoint(lists),
    spell: stated({ join: join === usual && !isOptional ? undefined : join, lists }),
  };
}

function optionFields(option: HelpOption): Fields {
  const { names, negations, value, description } = option;
  const main = mainName(names) ?? '';
  // An option is written with the first of its long names.
  const longs = [...new Set([main, ...names])].filter((name) => name && !isShort(name));
  const negating = negations.map((name) => (value ? `${name}{false}` : `!${name}`));
  return {
    names: [...names.filter(isShort), ...longs, ...negating].join(','),
    ...(value ? valueFields(value, main) : flagFields(option)),
    description: description || undefined,
  };
}

function undashed(name: string): string {
  return name.replace(/^--?/, '');
}

function optionsOf({ options, positionals }: Help): Fields | undefined {
  const fields = new Map<string, Fields | undefined>();
  for (const option of options) {
    const name = mainName(option.names) ?? mainName(option.negations)?.replace('--no-', '') ?? '';
    // `-version` and `--version` may be two options, and each needs a key.
    let key = undashed(name);
    while (fields.has(key)) key += '_';
    fields.set(key, stated(optionFields(option)));
  }
  const names = options.flatMap((option) => [...option.names, ...option.negations]);
  const taken = new Set([...names.map(undashed), ...fields.keys()].map(looseName));
  for (const argument of positionals) {
    const key = keyOf(argument);
    // The arguments after one that is left out, or after a list, have no certain place.
    if (taken.has(looseName(key))) break;
    taken.add(looseName(key));
    const { isList, description } = argument;
    fields.set(key, stated({ names: key, list: isList || undefined, description: description || undefined }));
    if (isList) break;
  }
  return stated(Object.fromEntries(fields));
}

function keyOf({ name }: HelpArgument): string {
  return name === name.toUpperCase() ? name.toLowerCase() : name;
}

function commandsOf({ help, children }: Learnt): Fields | undefined {
  const entries = help.commands.map(({ name, aliases, description }) => {
    const child = children.get(name);
    const fields = {
      aliases: aliases.length > 0 ? aliases : undefined,
      description: description || child?.help.description || undefined,
      configurable: true,
      options: child && optionsOf(child.help),
      commands: child && commandsOf(child),
    };
    return [name, stated(fields)];
  });
  return stated(Object.fromEntries(entries));
}

export function specOf(name: string, learnt: Learnt): LearntSpec {
  const commands = commandsOf(learnt);
  const fields = {
    description: learnt.help.description || undefined,
    maxCommands: commands && 1,
    config: FOREIGN_CONFIG,
    options: optionsOf(learnt.help),
    commands,
  };
  return { name, ...stated(fields) };
}
