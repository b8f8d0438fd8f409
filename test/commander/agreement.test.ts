import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromCommander, withConfig } from '../../src/commander/index.js';
import { fakeHost, folderWith } from '../support.js';
import { build, trials } from './generate.js';
import { parse, VERSIONS } from './support.js';

/** What commander makes of a line on a new program. */
function outcomeOf(commander, plan, line, env, prepare = (program) => program) {
  const calls = [];
  return { ...parse(prepare(build(commander, plan, calls)), line, env), calls };
}

/** A result's values from the top down. Only the last command has arguments. */
function levelsOf({ values, commands: [child] }) {
  if (!child) return [values];
  return [
    Object.fromEntries(Object.entries(values).filter(([key]) => !key.startsWith('arg'))),
    ...levelsOf(child),
  ];
}

describe.each(VERSIONS)('generated programs on %s', (_, commander) => {
  it('the checker accepts exactly the lines that commander accepts, with the same values', () => {
    const counts = { accepted: 0, refused: 0 };
    fc.assert(
      fc.property(trials, ([plan, lines, env]) => {
        const app = fromCommander(build(commander, plan));
        for (const line of lines) {
          const { status, code, stdout, calls } = outcomeOf(commander, plan, line, env);
          const result = app.parse(line, fakeHost({ env }));
          const kind = status !== 0 ? 'error' : code ? 'output' : 'ok';
          expect(result.kind, line.join(' ')).toBe(kind);
          if (code === 'commander.version') expect(result.text).toBe(stdout);
          if (calls[0]) expect(levelsOf(result), line.join(' ')).toEqual(calls[0]);
          counts[status === 0 ? 'accepted' : 'refused']++;
        }
      }),
    );
    expect(Math.min(counts.accepted, counts.refused)).toBeGreaterThan((counts.accepted + counts.refused) / 4);
  });

  it('the checker and withConfig make the same of a line on top of a file', () => {
    const file = join(folderWith(), 'under.toml');
    fc.assert(
      fc.property(trials, ([plan, [first, ...lines], env]) => {
        const app = fromCommander(withConfig(build(commander, plan)));
        const printed = app.parse(['--print-config', ...first], fakeHost());
        if (printed.kind !== 'output' || /^(?:Usage|1\.0)/.test(printed.text)) return;
        writeFileSync(file, printed.text);
        for (const line of lines.map((words) => ['--config', file, ...words])) {
          const { status, calls } = outcomeOf(commander, plan, line, env, withConfig);
          const result = app.parse(line, { env });
          expect(result.kind === 'error', `${line.join(' ')}\n${printed.text}`).toBe(status !== 0);
          if (calls[0]) expect(levelsOf(result)).toEqual(calls[0]);
        }
      }),
    );
  });

  it('a file that sets nothing changes nothing', () => {
    const file = join(folderWith({ 'empty.toml': '' }), 'empty.toml');
    const prepare = (program) => withConfig(program, { files: [file] });
    const essence = ({ status, code, calls }) => ({ status, code, calls });
    fc.assert(
      fc.property(trials, ([plan, lines, env]) => {
        for (const line of lines.slice(0, 3)) {
          expect(essence(outcomeOf(commander, plan, line, env, prepare))).toStrictEqual(
            essence(outcomeOf(commander, plan, line, env)),
          );
        }
      }),
    );
  });

  it('a printed config gives the action what the line gave it', () => {
    const folder = folderWith();
    let trips = 0;
    fc.assert(
      fc.property(trials, fc.constantFrom('toml', 'ini', 'json'), ([plan, lines, env], format) => {
        for (const line of lines.slice(0, 4)) {
          const { calls } = outcomeOf(commander, plan, line, env);
          // There commander gives a parser `undefined` for a value, which no file can say.
          const splitsBundle =
            JSON.stringify(plan).includes('"splitsOptional":true') && line.some((word) => /^-\w./.test(word));
          if (calls.length === 0 || splitsBundle) continue;
          const printed = outcomeOf(commander, plan, [`--print-config=${format}`, ...line], env, withConfig);
          if (printed.stderr.includes('cannot hold the extra argument')) continue;
          expect(printed.stderr).toBe('');
          const path = [];
          const result = fromCommander(build(commander, plan)).parse(line, fakeHost({ env }));
          for (let [run] = result.commands; run; [run] = run.commands) path.push(run.name);
          const file = join(folder, `saved.${format}`);
          writeFileSync(file, printed.stdout);
          const again = outcomeOf(commander, plan, ['--config', file, ...path], {}, withConfig);
          expect(again.calls, `${line.join(' ')}\n${printed.stdout}${again.stderr}`).toEqual(calls);
          trips++;
        }
      }),
    );
    expect(trips).toBeGreaterThan(100);
  });
});
