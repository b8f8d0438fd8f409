import { backingOf, type OkResult } from '../app/result.js';
import { argvByRule } from '../argv/items-argv.js';
import type { ArgvRules } from '../argv/rules.js';
import { Sink } from '../diagnostics/sink.js';
import { Source } from '../diagnostics/source.js';
import { ConfigBase } from '../formats/config-base.js';
import type { Item } from '../formats/items.js';
import { liftDefault } from '../formats/section.js';
import type { Program } from '../parse/program.js';
import { handOn } from '../write/hand-on.js';
import { planOf } from '../write/plan.js';

/** The app's `--no-config`, if it has that and would otherwise read or demand a file. */
export function noConfigFlag({ config, root }: Program): string[] {
  const flag =
    (config.files?.length || config.env || config.required) &&
    root.builtIns.find(({ role }) => role === 'noConfig');
  return flag ? [flag.names[0]?.text ?? flag.label] : [];
}

/**
 * Arguments that parse back to the same result, secrets included, with each option written by its `spell`.
 * Throws an `ArgvcError` where none can.
 */
export function toArgv(result: Pick<OkResult, 'kind' | 'extras'>): string[];
/** Arguments for the items of `readConfig`, mapped by rule. Throws an `ArgvcError` where a value can be none. */
export function toArgv(items: readonly Item[], rules?: ArgvRules): string[];
export function toArgv(input: object, rules: ArgvRules = {}): string[] {
  if (Array.isArray(input)) return itemsArgv(input, rules);
  const { parser, line } = backingOf(input);
  const plan = planOf(parser, line.root);
  const readsFiles = line.bound.request('noConfig') !== undefined || line.configs.values.length > 0;
  const sink = parser.sink.trial();
  const argv = handOn(parser, plan, sink);
  sink.throwIfFailed();
  return (readsFiles ? noConfigFlag(parser.program) : []).concat(argv);
}

function itemsArgv(items: readonly Item[], rules: ArgvRules): string[] {
  const sink = new Sink();
  // The items' text is not at hand, so a refusal names no line.
  const source = new Source('', '');
  const argv = argvByRule([{ source, format: ConfigBase.ini, items: liftDefault(items) }], rules, sink);
  const unplaced = new Sink();
  for (const { severity, code, message } of sink.handOver())
    if (severity === 'error') unplaced.error(code, message);
  unplaced.throwIfFailed();
  return argv;
}
