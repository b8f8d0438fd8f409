import type { Command } from 'commander';
import { earlyRequest } from '../app/answer.js';
import { Sink } from '../diagnostics/sink.js';
import type { Word } from '../input/words.js';
import type { Context } from '../parse/context.js';
import type { Driver } from '../parse/driver.js';
import type { Program } from '../parse/program.js';
import { type Line, NONE, type Run } from '../parse/run.js';
import { bindLine } from './bind.js';
import { evaluate } from './evaluate.js';
import { addVariables } from './layers.js';
import { mentionsOf, typedForm } from './mentions.js';
import { resolveLine } from './resolve.js';
import { runLine } from './run.js';
import type { Translation } from './translate.js';

/** The translated program, parsed by commander's rules and run by commander. */
export function drivenProgram(translation: Translation): Program {
  const driver: Driver = {
    bind: (context, words) => bind(translation, context, words),

    resolve(context, line, scopes) {
      const delivery = resolveLine(translation, context, line, scopes, 'all');
      line.root.perform = () => runLine(translation, line, delivery);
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

/** Binds a line. Commander parses values as it meets them, so a bad one keeps it from reaching help. */
function bind(translation: Translation, context: Context, words: readonly Word[]): Line {
  const line = bindLine(translation, context.sink, words);
  const request = earlyRequest(line);
  if (request?.role !== 'help' && request?.role !== 'version') return line;
  const trial = new Sink();
  // A copy, since resolving the line adds the variables again.
  for (const run of bindLine(translation, trial, words).root.all()) {
    if (request.role === 'help' || run.children.length > 0) addVariables(translation, context, run, NONE);
    tryValues(translation, run, trial);
  }
  if (trial.errors > 0) {
    line.requests.length = 0;
    line.incomplete = true;
  }
  return line;
}

function tryValues(translation: Translation, run: Run, sink: Sink): void {
  for (const option of run.command.options) {
    const slot = translation.slotOf(option);
    const uses = run.uses[option.index] ?? [];
    const winners = uses.filter(({ rank }) => rank === uses.at(-1)?.rank);
    evaluate(slot, mentionsOf(slot, winners, sink), sink);
  }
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
