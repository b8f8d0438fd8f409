// The help reader: a pure function from a text to what it says. It knows layouts, and no program.
import type { Help } from '../help.js';
import { commandsIn } from './commands.js';
import { conventionsOf } from './conventions.js';
import { type Layout, layoutOf } from './layout.js';
import { linesOf } from './lines.js';
import { withNegations } from './negations.js';
import { prefixesIn } from './notes.js';
import { optionsOfRow, withoutRepeats, withSharedBodies } from './options.js';
import { positionalsIn } from './positionals.js';
import { summaryOf } from './summary.js';
import { leadingWords, withUsage } from './usage.js';

/** Whether a line may go on in the next, unlike one that gives a name and a version. */
function isProse(text: string): boolean {
  return text.split(' ').length > 3;
}

/** Not a version, a complaint, a rule of dashes or a usage line. */
function isSentence(text: string): boolean {
  return (
    /^\p{L}\S* \S+ \S/u.test(text) &&
    !/[[<]|\d\.\d|^(?:unknown|illegal|invalid|unrecognized|error|copyright)\b/i.test(text)
  );
}

/** The first paragraph before any heading that reads as a sentence. */
function descriptionOf({ sections }: Layout): string {
  const opening = sections.slice(0, 2).filter(({ heading }) => heading === '' || heading === 'usage');
  const lines = opening.flatMap((section) => [...section.lines.map(({ text }) => text), '']);
  const start = lines.findIndex((text, at) => isSentence(text) && !isProse(lines[at - 1] ?? ''));
  return start < 0 ? '' : summaryOf(lines.slice(start));
}

/** What a help text says, or `undefined` if it has no usage line, described option or list of commands. */
export function readHelp(text: string): Help | undefined {
  const lines = linesOf(text);
  const layout = layoutOf(lines);
  const { usages } = layout;
  const conventions = conventionsOf(layout);
  const rows = withUsage(withSharedBodies(layout.rows), usages);
  const described = rows.flatMap((row) => optionsOfRow(row, conventions));
  const options = withoutRepeats(described.concat(prefixesIn(text)));
  // With no "usage:", a page starts with the words that call the program.
  const firstLine = lines.find((line) => line.text)?.text ?? '';
  const leading = leadingWords(usages[0] ?? firstLine.replace(/:.*/, ''));
  const commands = commandsIn(layout, leading);
  const isDescribed = options.some(({ names, description }) => description && /[a-z]/i.test(names.join()));
  const hasUsage = usages.length > 0 || (options.length > 0 && /^\S+ \[options\]/i.test(firstLine));
  if (!hasUsage && commands.length === 0 && !isDescribed) return undefined;
  return {
    program: usages.length > 0 ? leading[0] : undefined,
    description: descriptionOf(layout),
    options: withNegations(options, conventions),
    positionals: commands.length > 0 ? [] : positionalsIn(layout),
    commands,
  };
}
