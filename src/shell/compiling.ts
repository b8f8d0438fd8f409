// A shell as `argvc compile` and `compile()` see it: its scripts are checked and run as a session would.
import { printDiagnostics } from '../app/parse-line.js';
import { Defined } from '../compile/defined.js';
import { DONE, type MakePerformer } from '../compile/performer.js';
import { sizeLimitOf } from '../parse/program.js';
import { Reader } from '../terminal/reader.js';
import { terminalOn } from '../terminal/standard.js';
import { FULL_ACCESS } from './access.js';
import { CtrlC } from './ctrl-c.js';
import type { Definition } from './definition.js';
import { Interpreter } from './session/interpreter.js';
import { SessionState } from './session/state.js';

/** A check has no stores, so that a command passes which needs what an earlier one would have added. */
function checking(definition: Definition): MakePerformer {
  return (program, host, mode) => {
    const state = new SessionState(definition, host, FULL_ACCESS);
    const defined = new Defined(false, state.defined.environment);
    return {
      host,
      open: (mux, base) => state.open(mux, { program, mode, base, defined }),
      act: async () => DONE,
    };
  };
}

function running(definition: Definition): MakePerformer {
  return (program, usual, mode) => {
    const reader = new Reader(process.stdin, sizeLimitOf(program));
    const { host, state, performer, foreground } = new Interpreter(definition, usual, {
      access: FULL_ACCESS,
      report: (diagnostics) => printDiagnostics(program, diagnostics, usual),
      terminal: terminalOn(reader, usual),
    });
    const ctrlC = new CtrlC(foreground, host, false);
    performer.call = ctrlC.call;
    return {
      host,
      open: (mux, base) => state.open(mux, { program, mode, base }),
      act: (step, script) => performer.act(step, script),
      close: (sink) => performer.close(sink).finally(() => ctrlC.release()),
    };
  };
}

export function shellPerformer(definition: Definition): MakePerformer {
  return (program, host, mode) => (mode.dry ? checking : running)(definition)(program, host, mode);
}
