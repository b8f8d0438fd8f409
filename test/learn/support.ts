import { readHelp } from '../../src/learn/reader/read.js';

const JOINS = { equals: '=', space: ' ', attached: '', colon: ':', comma: ',' };

/** A page from its lines. */
export const page = (...lines) => `${lines.join('\n')}\n`;

/** Each option in brief: `-o,--out=V`, `--color[=V]`, `--cache,!--no-cache`, `--size V V`, `--tag=V (repeat)`. */
export function optionsOf(...lines) {
  return readHelp(page(...lines)).options.map(({ names, negations, value, off }) => {
    const all = [...names, ...negations.map((name) => `!${name}`)].join();
    if (!value) return off ? `${all} (off by ${off})` : all;
    const { join, choices, words = 1, isOptional, lists } = value;
    const shown = JOINS[join] + (choices ? `{${choices}}` : Array(words).fill('V').join(' '));
    return all + (isOptional ? `[${shown}]` : shown) + (lists ? ` (${lists})` : '');
  });
}

export function commandsOf(...lines) {
  return readHelp(page(...lines)).commands.map(({ name, aliases }) => [name, ...aliases].join('|'));
}
