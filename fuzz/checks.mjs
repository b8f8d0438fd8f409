// Checks that several targets make.
import assert from 'node:assert/strict';
import { ArgvcError } from 'argvc';

export function assertInside(diagnostics, textOf) {
  for (const { file, line, column } of diagnostics.filter((each) => each.file)) {
    const row = textOf(file).split(/\r\n?|\n/)[line - 1];
    assert.ok(row !== undefined && column >= 1 && column <= row.length + 1, 'a place outside the file');
  }
}

/** What a call gives, or `undefined` if it refuses as documented. */
export function unlessRefused(call) {
  try {
    return call();
  } catch (error) {
    if (error instanceof ArgvcError) return undefined;
    throw error;
  }
}

/** What another package's call gives, or `undefined` if it throws. */
export function unlessThrown(call) {
  try {
    return call();
  } catch {
    return undefined;
  }
}

export const hasErrors = (diagnostics) => diagnostics.some(({ severity }) => severity === 'error');
