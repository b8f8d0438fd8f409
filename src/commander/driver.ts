import type { Command } from 'commander';
import { Sink } from '../diagnostics/sink.js';
import type { Driver } from '../parse/driver.js';
import type { Program } from '../parse/program.js';
import { bindLine } from './bind.js';
import { mentionsOf, typedForm } from './mentions.js';
import { withdrawUnreached } from './requests.js';
import { resolveLine } from './resolve.js';
import { runLine } from './run.js';
import type { Translation } from './translate.js';

/** The translated program, parsed by commander's rules and run by commander. */
export function drivenProgram(translation: Translation): Program {
  const driver: Driver = {
    bind(context, words) {
      const line = bindLine(translation, context.sink, words);
      withdrawUnreached(translation, context, line);
      return line;
    },

    resolve(context, line, files, reportsMissing) {
      const { root, delivery } = resolveLine(translation, context, line, files, reportsMissing, 'all');
      root.perform = () => runLine(translation, line, root, delivery);
      return root;
    },

    optionWords: (option, uses) => typedForm(mentionsOf(translation.slotOf(option), uses, new Sink())),

    answer(role, ours) {
      const { command } = translation.originalOf(ours);
      if (role === 'version') return `${command.version()}\n`;
      return role === 'help' ? helpOf(command) : undefined;
    },
  };
  return { ...translation.program, driver };
}

/** All that `--help` prints. `helpInformation` would leave out what `addHelpText` adds. */
function helpOf(command: Command): string {
  const { writeOut } = command.configureOutput();
  let text = '';
  command.configureOutput({
    writeOut(part) {
      text += part;
    },
  });
  try {
    command.outputHelp();
  } finally {
    command.configureOutput({ writeOut });
  }
  return text;
}
