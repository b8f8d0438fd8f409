import type { Source } from '../diagnostics/source.js';
import { readDocument } from '../formats/document.js';
import { ConfigFiles } from '../parse/config-files.js';
import type { FileValues } from '../parse/file-values.js';
import { BoundLine } from '../parse/line.js';
import type { Parser } from '../parse/parser.js';
import { BoundRun } from '../parse/run.js';
import { type CommandStep, commandStep } from './step.js';

/** A config file as a script: each top-level table is a command, and top-level keys go to all. */
export function* tableSteps(parser: Parser, source: Source): Generator<CommandStep> {
  const { root, config } = parser.program;
  const reading = parser.sink.trial();
  const document = readDocument(
    parser.loader,
    source,
    { formats: config.formats, strict: config.strict },
    reading,
  );
  parser.sink.addAll(reading.reports);
  if (!document) return;
  const configs = new ConfigFiles(parser, [...(parser.base ?? []), { input: document, running: 'all' }]);
  configs.incomplete ||= reading.failed;
  const script = configs.values.at(-1) as FileValues;
  const repeated = new Set(script.runs.flatMap(({ command, own }) => (own ? [command] : [])));
  const runs = script.runs.filter(({ command, own }) => own || !repeated.has(command));
  for (const run of runs.length > 0 || script.uses.size === 0 ? runs : [undefined]) {
    const at = run?.at ?? source.span(0);
    const files = [...configs.values.slice(0, -1), { ...script, runs: run ? [run] : [] }];
    yield commandStep(
      parser,
      at,
      parser.resolve(new BoundLine(new BoundRun(root, undefined, at)), { configs, files }),
    );
  }
}
