import type { ArgvRules } from '../argv/rules.js';
import { messageOf, Refusal } from '../diagnostics/diagnostic.js';
import { Sink } from '../diagnostics/sink.js';
import type { Span } from '../diagnostics/source.js';
import type { DocumentOptions } from '../formats/document.js';
import type { Format } from '../formats/items.js';
import { chooseFormat, type FormatChoice } from '../formats/registry.js';
import { compileGrammar } from '../grammar/compile.js';
import type { Path, SpecReport } from '../grammar/fields.js';
import type { Grammar } from '../grammar/model.js';
import type { ConfigFields } from '../grammar/spec.js';
import { DEFAULT_LIMITS } from '../input/limits.js';
import { say } from '../messages/values.js';
import type { Driver } from './driver.js';

/** How an app finds and reads config files. */
export type ConfigSpec = ConfigFields<FormatChoice, Format>;

/** A grammar joined to the formats that its config files are in. */
export interface Program extends Grammar {
  readonly config: Omit<ConfigSpec, 'format'> & DocumentOptions;
  readonly driver?: Driver;
  /** True for the spec of another program, which `lenient.ts` reads files for. */
  readonly isLenient?: boolean;
  /** How to write the keys that the spec lacks, and the options that it does not spell. */
  readonly rules?: ArgvRules;
}

export function sizeLimitOf({ app }: Program): number {
  return app.limits?.size ?? DEFAULT_LIMITS.size;
}

/** Finds the place of a field in a spec file. */
export type LocateField = (path: Path, part?: 'key') => Span | undefined;

/** Makes each fault of a spec an error at its field. */
export function reportTo(sink: Sink, locate?: LocateField): SpecReport {
  return (path, fault, part) => {
    // An unknown field is named by its message, which is about the table that holds it.
    const subject = typeof fault !== 'string' && fault.kind === 'unknownField' ? path.slice(0, -1) : path;
    const message = subject.length > 0 ? say.about({ name: subject.join('.'), fault }) : fault;
    sink.error('invalid-spec', message, locate?.(path, part));
  };
}

/** Gives what `check` makes of a spec, or throws an `ArgvcError` that lists every fault that it reports. */
export function checkSpec<T>(check: (report: SpecReport) => T, locate?: LocateField): T {
  const sink = new Sink();
  const made = check(reportTo(sink, locate));
  sink.throwIfFailed();
  return made;
}

function formatOf({ format, formats }: ConfigSpec, report: SpecReport): Format | undefined {
  try {
    return format === undefined ? undefined : chooseFormat(format, formats);
  } catch (error) {
    report(['config', 'format'], error instanceof Refusal ? error.saying : messageOf(error));
    return undefined;
  }
}

/** Throws an `ArgvcError` that lists every fault of the spec. */
export function compileProgram(spec: unknown, locate?: LocateField): Program {
  return checkSpec((report) => {
    const grammar = compileGrammar(spec, report);
    const config = (grammar.app.config ?? {}) as ConfigSpec;
    return { ...grammar, config: { ...config, format: formatOf(config, report) } };
  }, locate);
}
