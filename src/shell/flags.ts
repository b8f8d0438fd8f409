// Parses the command line of a program that is a shell.
import { parseWith } from '../app/parse-line.js';
import { backingOf, type ErrorResult, type OutputResult } from '../app/result.js';
import { languageOf, wordingsFor } from '../grammar/language.js';
import { type Command, isShown, type Option } from '../grammar/model.js';
import { optionRow } from '../help/rows.js';
import type { Host } from '../host/host.js';
import { say } from '../messages/help.js';
import { wordingBy } from '../messages/message.js';
import { loaderFor, Parser } from '../parse/parser.js';
import { compileProgram, type Program } from '../parse/program.js';
import { FLAGS, type Flags, inputsOf } from './flag-table.js';
import { layOut } from './session/help.js';

/** The app's options that a shell's command line can give, less the names that its flags have taken. */
function reachableOptions(app: Command, flags: Command): Option[] {
  return [...app.options.filter(isShown), ...app.builtIns.filter(({ role }) => role !== 'helpAll')]
    .map((option) => ({ ...option, names: option.names.filter(({ text }) => !flags.optionNames.get(text)) }))
    .filter(({ names }) => names.length > 0);
}

function flagsProgram({ app, root }: Program, host: Host): Program {
  const word = wordingBy(wordingsFor(app.messages, host));
  const options = Object.entries(FLAGS).map(([key, { describe, ...spec }]) => [
    key,
    {
      ...spec,
      description: word(describe()),
      valueName: spec.valueName && word(say.placeholder({ name: spec.valueName })),
    },
  ]);
  const page = (text: string): string => {
    const rows = reachableOptions(root, flags.root).map((option) => optionRow(option, languageOf(host)));
    return rows.length > 0 ? `${text}\n${word(say.globalOptionsLabel())}:\n${layOut(rows, host)}` : text;
  };
  const flags: Program = compileProgram({
    name: app.name,
    version: app.version,
    description: root.spec.description,
    messages: app.messages,
    extras: 'keep',
    help: { page },
    options: Object.fromEntries(options),
  });
  return flags;
}

export function parseFlags(
  program: Program,
  args: readonly string[],
  host: Host,
): (Flags & { readonly kind: 'ok' }) | OutputResult | ErrorResult {
  const flags = flagsProgram(program, host);
  const result = parseWith(new Parser(flags, loaderFor(flags, host)), args);
  if (result.kind !== 'ok') return result;
  const { noHistory, ...values } = result.values;
  const inputs = backingOf(result)
    .run.uses.flatMap((uses) => uses ?? [])
    .sort((a, b) => a.at.start - b.at.start)
    .flatMap(({ name, words }) => inputsOf(name.option.key, words[0]?.text ?? ''));
  return {
    ...values,
    ...(noHistory === true && { history: false }),
    kind: 'ok',
    inputs,
    appWords: result.extras,
  };
}
