import type { Command } from 'commander';
import { Sink } from '../diagnostics/sink.js';
import type { Word } from '../input/words.js';
import type { Context } from '../parse/context.js';
import type { Driver } from '../parse/driver.js';
import type { Program } from '../parse/program.js';
import { NONE } from '../parse/run.js';
import { bindLine } from './bind.js';
import { evaluate } from './evaluate.js';
import { layerLine } from './layers.js';
import { mentionsOf, typedForm } from './mentions.js';
import { resolveLine } from './resolve.js';
import { runLine } from './run.js';
import { type Translation, versionOf } from './translate.js';

/** The translated program, parsed by commander's rules and run by commander. */
export function drivenProgram(translation: Translation): Program {
  const driver: Driver = {
    bind(context, words) {
      const line = bindLine(translation, context.sink, words);
      if ((line.request('help') ?? line.request('version')) && failsFirst(translation, context, words)) {
        line.requests.length = 0;
        line.incomplete ||= !line.beforeWildcard;
      }
      return line;
    },

    resolve(context, line, files, reportsMissing) {
      const inputs = layerLine(translation, context, line, files);
      const root = resolveLine(line, inputs, context.sink, reportsMissing);
      root.perform = () => runLine(translation, line, inputs);
      return root;
    },

    isUnfinished: (command) => translation.unfinished.has(command),

    optionWords: (option, uses) => typedForm(mentionsOf(translation.parameterOf(option), uses, new Sink())),

    syntaxOf(ours) {
      const { isPositional, allowsExcess, isExecutable } = translation.originalOf(ours);
      return {
        sharesOptions: !isPositional,
        takesExtras: isExecutable || (allowsExcess && ours.commands.length === 0),
      };
    },

    choicesOf: (option) => translation.parameterOf(option).positive?.argChoices,

    answer(role, ours) {
      const { command } = translation.originalOf(ours);
      if (role === 'version') return `${versionOf(command)}\n`;
      return role === 'help' ? helpOf(command) : undefined;
    },
  };
  return { ...translation.program, driver };
}

/**
 * Whether commander would fail before it came to a request for help or the version. Our own parser
 * answers these whatever else is wrong, but commander parses each value as it meets it.
 */
function failsFirst(
  translation: Translation,
  { program, loader, host, mode }: Context,
  words: readonly Word[],
): boolean {
  const sink = new Sink();
  const trial = { program, loader, host, mode, sink };
  evaluate(layerLine(translation, trial, bindLine(translation, sink, words), NONE), () => sink);
  // Before it falls back on a command named `*`, it also checks mandatory and conflicting options.
  const line = bindLine(translation, sink, words);
  line.beforeWildcard?.children.pop();
  line.beforeWildcard?.extras.push('*');
  if (line.beforeWildcard) resolveLine(line, layerLine(translation, trial, line, NONE), sink, () => true);
  return sink.failed;
}

/** All that `--help` prints. `helpInformation` would leave out what `addHelpText` adds. */
function helpOf(command: Command): string {
  if (!command.configureOutput) return command.helpInformation();
  const { writeOut } = command.configureOutput();
  const parts: string[] = [];
  command.configureOutput({ writeOut: (part) => parts.push(part) });
  try {
    command.outputHelp();
  } finally {
    command.configureOutput({ writeOut });
  }
  return parts.join('');
}
