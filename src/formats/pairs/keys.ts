// The keys of formats that are lines of `key=value` and have no quoted names.
import { type Item, item, nest, stepsOf, type Value } from '../items.js';
import { opensObject } from '../json/format.js';
import { statementsOf } from '../patterns.js';
import { type Reporter, reportTooDeep } from '../reporter.js';

const NAME = /^[\w\u0080-\uffff-]+$/;
// A header, `key[] =`, a quoted key, or a list that opens at the end of its line.
const INI_LINE = /^(?:\[.*\][ \t]*(?:[#;]|$)|[\w.-]+\[\][ \t]*=|"[^"]*"[ \t]*=|[\w.-]+[ \t]*=[ \t]*\[$)/s;

/** Whether a step of a dotted key needs no quotes. A key with any other step, such as `*.txt`, stays whole. */
export function isName(step: string): boolean {
  return NAME.test(step);
}

/** Whether a file is INI, TOML or JSON, whatever its name says. Values over several lines must be taken out first. */
export function hasStructure(text: string): boolean {
  return [...statementsOf(text)].some((line) => INI_LINE.test(line)) || opensObject(text);
}

/**
 * The item for a key that dots may divide, or nothing if it is nested too deeply.
 *
 * @param nameOf Gives the name that a piece of the key spells.
 */
export function dottedItem(
  written: string,
  start: number,
  value: Value,
  reporter: Reporter,
  nameOf: (piece: string, start: number) => string = (piece) => piece,
): Item[] {
  const end = start + written.length;
  const steps = stepsOf(written, start).map((step) => ({ ...step, key: nameOf(step.key, step.start) }));
  if (steps.length === 1 || !steps.every(({ key }) => isName(key)))
    return [item(steps.map(({ key }) => key).join('.'), value, start, end)];
  if (steps.length <= reporter.nesting) return [nest(steps, value, start, end)];
  reportTooDeep(reporter, start, end);
  return [];
}
