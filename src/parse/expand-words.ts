import { messageOf } from '../diagnostics/diagnostic.js';
import type { Report } from '../diagnostics/report.js';
import { variable } from '../host/host.js';
import { pathFrom } from '../host/paths.js';
import { splitWords, variableSource, type Word, wordAt } from '../input/words.js';
import type { Context } from './context.js';

/** Turns the words that were typed into those that are bound. */
export class WordExpander {
  private fromEnv: { words: Word[]; reports: readonly Report[] } | undefined;

  /** Puts the words of `envArgs` first, expands `@file`s, then asks `beforeParse`. */
  expand(context: Context, typed: readonly Word[]): readonly Word[] {
    const { envArgs, responseFiles, beforeParse } = context.program.app;
    let words = envArgs ? [...this.wordsFromEnv(context, envArgs), ...typed] : typed;
    if (responseFiles) words = expandResponseFiles(context, words);
    return beforeParse ? applyBeforeParse(context, words) : words;
  }

  /** The variables are split once, but their faults belong to every line. */
  private wordsFromEnv({ host, sink }: Context, names: readonly string[]): Word[] {
    if (!this.fromEnv) {
      const trial = sink.trial();
      const words = names.flatMap((name) =>
        splitWords(variableSource(name, variable(host, name) ?? ''), trial),
      );
      this.fromEnv = { words, reports: trial.reports };
    }
    sink.addAll(this.fromEnv.reports);
    return this.fromEnv.words;
  }
}

export function isResponseFile(text: string): boolean {
  return text.length > 1 && text.startsWith('@');
}

/** Replaces each `@file` before `--` with that file's words. */
function expandResponseFiles({ loader, host, sink }: Context, words: readonly Word[]): Word[] {
  const expanded: Word[] = [];
  let ended = false;
  const add = (some: readonly Word[], directory: string): void => {
    for (const word of some) {
      ended ||= word.text === '--';
      if (ended || !isResponseFile(word.text)) expanded.push(word);
      else {
        const source = loader.open(pathFrom(directory, word.text.slice(1), host), {
          kind: 'words',
          from: word,
          sink,
        });
        if (source) add(splitWords(source, sink), source.directory);
      }
    }
  };
  add(words, '.');
  return expanded;
}

/** Lets `beforeParse` edit the words. Those that it leaves alone keep their places. */
function applyBeforeParse({ program, sink }: Context, words: readonly Word[]): readonly Word[] {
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
