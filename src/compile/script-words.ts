import type { Sink } from '../diagnostics/sink.js';
import { pathFrom } from '../host/paths.js';
import type { Word } from '../input/words.js';
import { say } from '../messages/script.js';
import type { Script } from './script.js';
import type { Step } from './step.js';

/** A word that the script language itself understands. */
interface BuiltIn {
  readonly usage: string;
  readonly description: string;
  /** The fewest and the most words that may follow it. */
  readonly takes: readonly [number, number];
  /** @param isSound False if the statement has had an error, or has the wrong number of words. */
  act(
    script: Script,
    words: readonly [Word, Word, ...Word[]],
    isSound: boolean,
    sink: Sink,
  ): Step | undefined;
}

const source: BuiltIn = {
  usage: 'source FILE',
  description: 'Read the commands of a file',
  takes: [1, 1],
  act({ mux, parser: { host } }, [, file], isSound) {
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
      act({ definitions }, [, name, value], isSound, sink) {
        if (value) sink.secrets.maskUnexplained(value);
        if (isSound && !/^[A-Za-z_]\w*$/.test(name.text)) sink.error('syntax', say.badVariableName(), name);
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
      act({ definitions }, [, name, ...words], isSound, sink) {
        for (const word of words) sink.secrets.maskUnexplained(word);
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
      act: (script, [word], _, sink) => script.leaveMenu(word, sink),
    },
  ],
  [
    'quit',
    {
      usage: 'quit',
      description: 'End the script',
      takes: [0, 0],
      act({ mux }, [at], isSound) {
        if (isSound) mux.close();
        return isSound ? { kind: 'quit', at } : undefined;
      },
    },
  ],
]);
