// Learns a program on the spot, and of its subcommands only those that some files use.

import type { Item } from '../formats/items.js';
import { type LearnOptions, learnProgram } from '../learn/program.js';
import { asForeign } from '../parse/lenient.js';
import { compileProgram, type Program } from '../parse/program.js';
import { itemsUnder } from './sections.js';

/** @param items The top level of all the files. */
export async function learnFor(
  words: readonly string[],
  items: readonly Item[],
  command: string | undefined,
  options: LearnOptions,
): Promise<Program> {
  const picked = command?.split('.');
  const used = new Map([['', items]]);
  const wants = (path: readonly string[], aliases: readonly string[]): boolean => {
    const names = [...path.slice(-1), ...aliases];
    if (picked) return names.includes(picked[path.length - 1] ?? '');
    const under = itemsUnder(used.get(path.slice(0, -1).join(' ')) ?? [], names);
    if (under) used.set(path.join(' '), under);
    return under !== undefined;
  };
  return asForeign(compileProgram(await learnProgram(words, { ...options, wants })));
}
