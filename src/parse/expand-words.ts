import { messageOf } from '../diagnostics/diagnostic.js';
import { variable } from '../host/host.js';
import { pathFrom } from '../host/paths.js';
import { splitWords, variableSource, type Word, wordAt } from '../input/words.js';
import type { Context } from './context.js';

/** The words of the app's `envArgs`. */
export function wordsFromEnv({ program, host, sink }: Context): Word[] {
  return (program.app.envArgs ?? []).flatMap((name) =>
    splitWords(variableSource(name, variable(host, name) ?? ''), sink),
  );
}

export function isResponseFile(text: string): boolean {
  return text.length > 1 && text.startsWith('@');
}

/** Replaces each `@file` before `--` with that file's words. */
export function expandResponseFiles({ mux, host, sink }: Context, words: readonly Word[]): Word[] {
  const expanded: Word[] = [];
  let ended = false;
  const add = (some: readonly Word[], directory: string): void => {
    for (const word of some) {
      ended ||= word.text === '--';
      if (ended || !isResponseFile(word.text)) expanded.push(word);
      else {
        const source = mux.open(pathFrom(directory, word.text.slice(1), host), { kind: 'words', from: word });
        if (source) add(splitWords(source, sink), source.directory);
      }
    }
  };
  add(words, '.');
  return expanded;
}

/** Lets `beforeParse` edit the words. Those that it leaves alone keep their places. */
export function applyBeforeParse({ program, sink }: Context, words: readonly Word[]): readonly Word[] {
  let edited: readonly string[] | undefined;
  try {
    const texts = words.map(({ text }) => text);
    edited = program.app.beforeParse?.(texts) ?? texts;
  } catch (error) {
    sink.error('rule', messageOf(error), words[0]);
    return words;
  }
  const byText = new Map<string, Word[]>();
  for (const word of words.toReversed()) {
    if (byText.get(word.text)?.push(word) === undefined) byText.set(word.text, [word]);
  }
  return edited.map(
    (text) => byText.get(text)?.pop() ?? wordAt(words[0] ?? { source: undefined, start: 0, end: 0 }, text),
  );
}
