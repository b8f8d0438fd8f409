import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { fromCommander, withConfig } from '../../src/commander/index.js';
import { fakeHost, folderWith } from '../support.js';
import { trials as allTrials, build } from './generate.js';
import { OLD_VERSIONS, parse, VERSIONS } from './support.js';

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

describe.each([...OLD_VERSIONS, ...VERSIONS])('generated programs on %s', (name, commander) => {
  const major = Number(name.split(' ')[1]);
  // Before commander 5, these words do things by accident, such as showing help after an action has run.
  const isMeant = (line) => major >= 5 || !line.some((word) => ['help', '*', '-a-'].includes(word));
  const trials = allTrials.map(([plan, lines, env]) => [plan, lines.filter(isMeant), env]);

  /** Before commander 8, arguments are counted only on the way to an action. The checker always counts them. */
  const isUncounted = ({ status, stdout, calls }, { kind, diagnostics }) =>
    major < 8 &&
    status === 0 &&
    !stdout &&
    calls.length === 0 &&
    kind === 'error' &&
    diagnostics.every(({ code }) => code === 'required' || code === 'unexpected-argument');

  it('the checker accepts exactly the lines that commander accepts, with the same values', () => {
    const counts = { accepted: 0, refused: 0, values: 0 };
    fc.assert(
      fc.property(trials, ([plan, lines, env]) => {
        const app = fromCommander(build(commander, plan));
        for (const line of lines) {
          const outcome = outcomeOf(commander, plan, line, env);
          const { status, code, stdout, calls } = outcome;
          const result = app.parse(line, fakeHost({ env }));
          const kind = status !== 0 ? 'error' : code ? 'output' : 'ok';
          if (isUncounted(outcome, result)) continue;
          expect(result.kind, line.join(' ')).toBe(kind);
          if (code === 'commander.version') expect(result.text).toBe(stdout);
          if (calls[0]) expect(levelsOf(result), line.join(' ')).toEqual(calls[0]);
          if (calls[0]) counts.values++;
          counts[status === 0 ? 'accepted' : 'refused']++;
        }
      }),
    );
    const share = Math.min(counts.accepted, counts.refused) / (counts.accepted + counts.refused);
    expect(share).toBeGreaterThan(major < 5 ? 1 / 6 : 1 / 4);
    expect(counts.values).toBeGreaterThan(counts.accepted / 3);
  });

  it('the checker and withConfig make the same of a line on top of a file', () => {
    const file = join(folderWith(), 'under.toml');
    const counts = { skipped: 0, files: 0, values: 0 };
    fc.assert(
      fc.property(trials, ([plan, [first = [], ...lines], env]) => {
        const app = fromCommander(withConfig(build(commander, plan)));
        const printed = app.parse(['--print-config', ...first], fakeHost());
        const isFile = printed.kind === 'output' && !/^\s*(?:Usage|1\.0)/.test(printed.text);
        counts[isFile ? 'files' : 'skipped']++;
        if (!isFile) return;
        writeFileSync(file, printed.text);
        for (const line of lines.map((words) => ['--config', file, ...words])) {
          const outcome = outcomeOf(commander, plan, line, env, withConfig);
          const { status, calls } = outcome;
          const result = app.parse(line, { env });
          // Before commander 5, an argument makes it pass over unknown options. The checker goes by what was typed.
          const isPassedOver =
            major < 5 && result.diagnostics?.[0]?.code === 'unknown-option' && /^arg/m.test(printed.text);
          if (isUncounted(outcome, result) || isPassedOver) continue;
          expect(result.kind === 'error', `${line.join(' ')}\n${printed.text}`).toBe(status !== 0);
          if (calls[0]) expect(levelsOf(result), `${line.join(' ')}\n${printed.text}`).toEqual(calls[0]);
          if (calls[0]) counts.values++;
        }
      }),
    );
    expect(counts.files).toBeGreaterThan(counts.skipped / 2);
    expect(counts.values).toBeGreaterThan(counts.files);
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
    const counts = { trips: 0, unsayable: 0 };
    fc.assert(
      fc.property(trials, fc.constantFrom('toml', 'ini', 'json'), ([plan, lines, env], format) => {
        for (const line of lines.slice(0, 4)) {
          const { calls } = outcomeOf(commander, plan, line, env);
          // There commander gives a parser `undefined` for a value, which no file can say.
          const splitsBundle =
            JSON.stringify(plan).includes('"splitsOptional":true') && line.some((word) => /^-\w./.test(word));
          if (calls.length === 0) continue;
          const printed = outcomeOf(commander, plan, [`--print-config=${format}`, ...line], env, withConfig);
          // Before commander 5, the action of a program with subcommands runs only if it gets an argument.
          const needsExtra =
            major < 5 && calls[0].length === 1 && plan.commands.length > 0 && plan.args.length === 0;
          // Before commander 7 any parser may be collecting, and INI cannot list a use without a value for it.
          const isRefused = major < 7 && printed.stderr.includes('ini cannot hold this value');
          const isUnsayable = isRefused || splitsBundle || needsExtra;
          counts[isUnsayable ? 'unsayable' : 'trips']++;
          if (isUnsayable) continue;
          expect(printed.stderr, line.join(' ')).toMatch(
            /^$|^warning: .* cannot hold the extra argument.*\n$/,
          );
          const path = [];
          const result = fromCommander(build(commander, plan)).parse(line, fakeHost({ env }));
          for (let [run] = result.commands; run; [run] = run.commands) path.push(run.name);
          const file = join(folder, `saved.${format}`);
          writeFileSync(file, printed.stdout);
          const again = outcomeOf(commander, plan, ['--config', file, ...path], {}, withConfig);
          expect(again.calls, `${line.join(' ')}\n${printed.stdout}${again.stderr}`).toEqual(calls);
        }
      }),
    );
    expect(counts.trips).toBeGreaterThan(Math.max(100, counts.unsayable * 4));
  });
});
