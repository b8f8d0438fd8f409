import { Sink } from '../diagnostics/sink.js';
import type { Context } from '../parse/context.js';
import { type BoundRun, NONE } from '../parse/run.js';
import { bindLine, type TypedLine } from './bind.js';
import { evaluate } from './evaluate.js';
import { addVariables } from './layers.js';
import { mentionsOf } from './mentions.js';
import { resolveLine } from './resolve.js';
import type { Translation } from './translate.js';

/**
 * Takes back a request for help or the version if commander would fail before it came to it. Our own
 * parser answers these whatever else is wrong, but commander parses each value as it meets it.
 */
export function withdrawUnreached(translation: Translation, context: Context, line: TypedLine): void {
  const isHelp = line.request('help') !== undefined;
  if (!isHelp && !line.request('version')) return;
  const { program, loader, host, mode } = context;
  const trial = { program, loader, host, mode, sink: new Sink() };
  // A copy, since resolving the line adds its variables again.
  for (const run of bindLine(translation, trial.sink, line.words).root.all()) {
    // A command prints its version before it reads its variables.
    if (isHelp || run.children.length > 0) addVariables(translation, trial, run, NONE);
    tryValues(translation, run, trial.sink);
  }
  line.incomplete = trial.sink.failed;
  tryWildcard(translation, trial, line);
  if (trial.sink.failed) line.requests.length = 0;
}

function tryValues(translation: Translation, run: BoundRun, sink: Sink): void {
  for (const option of run.command.options) {
    const slot = translation.slotOf(option);
    const uses = run.typed[option.index] ?? [];
    const winners = uses.filter(({ layer }) => layer === uses.at(-1)?.layer);
    evaluate(slot, mentionsOf(slot, winners, sink), sink);
  }
}

/** Before commander falls back on a command named `*`, it checks mandatory and conflicting options. */
function tryWildcard(translation: Translation, trial: Context, { words }: TypedLine): void {
  const copy = bindLine(translation, trial.sink, words);
  if (!copy.beforeWildcard) return;
  copy.beforeWildcard.children.length = 0;
  copy.beforeWildcard.extras.push('*');
  resolveLine(translation, trial, copy, NONE, () => !copy.incomplete, 'all');
}
