import { ArgvcError, messageOf } from '../diagnostics/diagnostic.js';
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
import type { Driver } from './driver.js';

/** How an app finds and reads config files. */
export type ConfigSpec = ConfigFields<FormatChoice, Format>;

/** A grammar joined to the formats that its config files are in. */
export interface Program extends Grammar {
  readonly config: Omit<ConfigSpec, 'format'> & DocumentOptions;
  readonly driver?: Driver;
}

export function sizeLimitOf({ app }: Program): number {
  return app.limits?.size ?? DEFAULT_LIMITS.size;
}

/** Finds the place of a field in a spec file. */
export type LocateField = (path: Path, part?: 'key') => Span | undefined;

/** Throws an `ArgvcError` that lists every fault of the spec. */
export function compileProgram(spec: unknown, locate?: LocateField): Program {
  const sink = new Sink();
  const report: SpecReport = (path, message, part) => {
    const subject = part === 'key' && message.startsWith('unknown field') ? path.slice(0, -1) : path;
    sink.error(
      'invalid-spec',
      subject.length > 0 ? `${subject.join('.')}: ${message}` : message,
      locate?.(path, part),
    );
  };
  const grammar = compileGrammar(spec, report);
  const config = (grammar.app.config ?? {}) as ConfigSpec;
  let format: Format | undefined;
  try {
    format = config.format === undefined ? undefined : chooseFormat(config.format, config.formats);
  } catch (error) {
    report(
      ['config', 'format'],
      error instanceof ArgvcError ? (error.diagnostics[0]?.message ?? '') : messageOf(error),
    );
  }
  sink.throwIfFailed();
  return { ...grammar, config: { ...config, format } };
}
