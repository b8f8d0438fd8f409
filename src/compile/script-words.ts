import { pathFrom } from '../host/paths.js';
import type { Word } from '../input/words.js';
import type { Script, Step } from './script.js';

/** A word that the script language itself understands. */
interface BuiltIn {
  readonly usage: string;
  readonly description: string;
  /** The fewest and the most words that may follow it. */
  readonly takes: readonly [number, number];
  /** @param isSound False if the statement has had an error, or has the wrong number of words. */
  act(script: Script, words: readonly [Word, Word, ...Word[]], isSound: boolean): Step | undefined;
}

const source: BuiltIn = {
  usage: 'source FILE',
  description: 'Read the commands of a file',
  takes: [1, 1],
  act({ parser: { mux, host } }, [, file], isSound) {
    if (isSound && file.source) mux.include(pathFrom(file.source.directory, file.text, host), file);
    return undefined;
  },
};

export const SCRIPT_WORDS: ReadonlyMap<string, BuiltIn> = new Map<string, BuiltIn>([
  [
    'set',
    {
      usage: 'set NAME VALUE',
      description: 'Give $NAME a value',
      takes: [2, 2],
      act({ definitions, parser: { sink } }, [, name, value], isSound) {
        if (value) sink.veil(value);
        if (isSound && !/^[A-Za-z_]\w*$/.test(name.text))
          sink.error('syntax', "a variable's name has only letters, digits and _", name);
        if (name) definitions.variables.set(name.text.replace(/=.*/s, ''), isSound ? value?.text : undefined);
        return undefined;
      },
    },
  ],
  [
    'alias',
    {
      usage: 'alias NAME WORD...',
      description: 'Let NAME stand for the words at the start of a command',
      takes: [2, Infinity],
      act({ definitions, parser: { sink } }, [, name, ...words], isSound) {
        for (const word of words) sink.veil(word);
        if (name) definitions.aliases.set(name.text, isSound ? { at: name, words } : undefined);
        return undefined;
      },
    },
  ],
  ['source', source],
  ['<', { ...source, usage: '< FILE' }],
  [
    'exit',
    {
      usage: 'exit',
      description: 'Leave the menu',
      takes: [0, 0],
      act: (script, [word]) => script.leaveMenu(word),
    },
  ],
  [
    'quit',
    {
      usage: 'quit',
      description: 'End the script',
      takes: [0, 0],
      act({ parser }, [at], isSound) {
        if (isSound) parser.mux.close();
        return isSound ? { kind: 'quit', at } : undefined;
      },
    },
  ],
]);
