// Checks every value of some config files, whether or not it would win or its command would run.
import type { Command } from '../grammar/model.js';
import { all, type MaybePending, Pending } from '../grammar/pending.js';
import type { ConfigFiles } from './config-files.js';
import { type FileValues, noValues } from './file-values.js';
import { BoundLine, settledLine } from './line.js';
import type { Parser } from './parser.js';
import { BoundRun } from './run.js';

function runOf(command: Command): BoundRun {
  return new BoundRun(command, command.parent && runOf(command.parent), undefined);
}

/** A file that holds one table's values and nothing else. */
function fileOf(values: FileValues): FileValues {
  const { command, layer } = values;
  return command.parent
    ? fileOf({ ...noValues(command.parent, layer), defaults: new Map([[command, values]]) })
    : values;
}

/** Resolves each table as a line of its own, so that nothing beats it. The parser must be `partial`. */
export function checkEveryValue(parser: Parser, configs: ConfigFiles): MaybePending<unknown> {
  const waits: Pending[] = [];
  const check = (values: FileValues): void => {
    const { command, layer, uses, beaten, defaults, runs } = values;
    for (const own of [uses, ...beaten.map((use) => new Map([[use.name.option, [use]]]))]) {
      const root = runOf(command).of(parser.program.root) as BoundRun;
      const line = parser.resolve(new BoundLine(root), {
        configs,
        files: [fileOf({ ...noValues(command, layer), uses: own })],
      });
      if (line.rest) waits.push(new Pending(() => settledLine(line, parser.sink)));
    }
    for (const inner of [...defaults.values(), ...runs.flatMap(({ own }) => own ?? [])]) check(inner);
  };
  for (const values of [...configs.values, ...configs.unchosen]) check(values);
  return all(waits);
}
