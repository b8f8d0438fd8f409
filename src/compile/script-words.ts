import type { Sink } from '../diagnostics/sink.js';
import { pathFrom } from '../host/paths.js';
import type { Word } from '../input/words.js';
import type { Message, Saying } from '../messages/message.js';
import { say } from '../messages/script.js';
import type { Script } from './script.js';
import type { Step } from './step.js';

/** A word that the script language itself understands. */
interface ScriptWord {
  readonly usage: Saying;
  /** What a shell's help says of it, unless it ends the session. */
  readonly description?: Message;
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

const source: ScriptWord = {
  usage: say.usageOfSource({ word: 'source' }),
  description: say.describeSourceWord(),
  takes: [1, 1],
  act({ mux, parser: { host } }, [, file], isSound) {
    if (isSound && file.source) mux.include(pathFrom(file.source.directory, file.text, host), file);
    return undefined;
  },
};

export const SCRIPT_WORDS: ReadonlyMap<string, ScriptWord> = new Map<string, ScriptWord>([
  [
    'set',
    {
      usage: say.usageOfSet(),
      description: say.describeSetWord(),
      takes: [2, 2],
      act({ definitions }, [, name, value], isSound, sink) {
        if (value) sink.secrets.maskUnexplained(value);
        const isValid = isSound && /^[A-Za-z_]\w*$/.test(name.text);
        if (isSound && !isValid) sink.error('syntax', say.badVariableName(), name);
        // `set a=1` still marks `a` as defined, so that its uses add no more errors.
        if (name)
          definitions.setVariable(name.text.replace(/=.*/s, ''), isValid ? value?.text : undefined, name);
        return undefined;
      },
    },
  ],
  [
    'alias',
    {
      usage: say.usageOfAlias(),
      description: say.describeAliasWord(),
      takes: [2, Infinity],
      act({ definitions }, [, name, ...words], isSound, sink) {
        for (const word of words) sink.secrets.maskUnexplained(word);
        if (name) definitions.setAlias(name, isSound ? words : undefined);
        return undefined;
      },
    },
  ],
  ['source', source],
  ['<', { ...source, usage: say.usageOfSource({ word: '<' }) }],
  [
    'exit',
    {
      usage: 'exit',
      description: say.describeExitWord(),
      takes: [0, 0],
      act: (script, [word], _, sink) => script.leaveMenu(word, sink),
    },
  ],
  [
    'quit',
    {
      usage: 'quit',
      takes: [0, 0],
      act({ mux }, [at], isSound) {
        if (isSound) mux.close();
        return isSound ? { kind: 'quit', at } : undefined;
      },
    },
  ],
]);
