// The interface that zod, valibot and other validators share: https://standardschema.dev
import { Invalid } from './invalid.js';

/** A schema of any library that implements version 1 of Standard Schema. */
export interface StandardSchema<Input = unknown, Output = unknown> {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor?: string;
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?: { readonly input: Input; readonly output: Output } | undefined;
  };
}

/** What a Standard Schema makes of a value. */
export type SchemaResult<Output = unknown> =
  | { readonly value: Output; readonly issues?: undefined }
  | {
      readonly issues: readonly {
        readonly message: string;
        readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
      }[];
    };

/** Some libraries' schemas are functions too, so this is asked first. */
export function isSchema(check: unknown): check is StandardSchema {
  return typeof (check as Partial<StandardSchema> | undefined)?.['~standard']?.validate === 'function';
}

/** A schema's output, or an `Invalid` that gives each of its issues. */
export function outputOf(result: SchemaResult): unknown {
  if (!result.issues) return result.value;
  const reasons = result.issues.map(({ message, path = [] }) => {
    const keys = path.map((step) => String(typeof step === 'object' ? step.key : step));
    return keys.length > 0 ? `${keys.join('.')}: ${message}` : message;
  });
  return new Invalid(undefined, reasons.join('; '));
}
