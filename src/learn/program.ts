// Learns a program: asks for its help, then for that of each subcommand that the help lists.
import { basename } from 'node:path';
import { refusal } from '../diagnostics/diagnostic.js';
import type { Sink } from '../diagnostics/sink.js';
import { printable } from '../diagnostics/text.js';
import { say } from '../messages/learn.js';
import type { Saying } from '../messages/message.js';
import { type AskOptions, ask } from './ask.js';
import type { Help } from './help.js';
import { linesOf } from './reader/lines.js';
import { readHelp } from './reader/read.js';
import { type Learnt, type LearntSpec, specOf } from './spec.js';

export interface LearnOptions extends AskOptions {
  /** Takes the warning that not every subcommand was learnt. */
  readonly sink: Sink;
  /** Whether to ask a subcommand, given by the names that lead to it, for its help. Default: all. */
  readonly wants?: ((path: string[], aliases: readonly string[]) => boolean) | undefined;
  /** The words that ask for help. Default `--help`. */
  readonly request?: readonly string[] | undefined;
  /** Is told of each line before it is run. */
  readonly onAsk?: ((words: readonly string[]) => void) | undefined;
}

const DEEPEST = 5;
const MOST_QUESTIONS = 1000;
// A short help may name the request that gives all of it.
const FULLER_REQUEST = /--help (?:--)?all\b/;

type Heard = { readonly help: Help; readonly text: string } | { readonly failure: Saying };

class Learner {
  private questions = 0;
  private hasStopped = false;

  constructor(
    private readonly words: readonly string[],
    private readonly options: LearnOptions,
  ) {}

  async learn(): Promise<Learnt> {
    const heard = await this.hear([]);
    if ('failure' in heard) throw refusal('failed', heard.failure);
    const fuller = this.options.request ? undefined : FULLER_REQUEST.exec(heard.text)?.[0];
    const more = fuller ? await this.hear([], fuller.split(' ')) : heard;
    const options = 'help' in more ? more.help.options : [];
    const help = options.length > heard.help.options.length ? { ...heard.help, options } : heard.help;
    return this.withChildren([], help);
  }

  private async hear(path: readonly string[], request = this.options.request ?? ['--help']): Promise<Heard> {
    const asked = request[0] === 'help' ? [...request, ...path] : [...path, ...request];
    const words = [...this.words, ...asked];
    this.options.onAsk?.(words);
    const answer = await ask(words, this.options);
    if ('failure' in answer) return answer;
    const text = `${answer.stdout}\n\n${answer.stderr}`;
    const help = readHelp(text);
    if (help) return { help, text };
    const lines = linesOf(text).filter((line) => line.text);
    // A complaint is on standard error, and a stack trace gives its cause last.
    const said = (answer.stderr.trim() ? lines.at(-1) : lines[0])?.text;
    return { failure: said ? say.answerIsNoHelp({ words, said }) : say.answerIsEmpty({ words }) };
  }

  private async withChildren(path: readonly string[], help: Help): Promise<Learnt> {
    const children = new Map<string, Learnt>();
    const { wants = () => true } = this.options;
    for (const { name, aliases, isListed } of path.length < DEEPEST ? help.commands : []) {
      const inner = [...path, name];
      if (this.hasStopped || !isListed || name === 'help' || !wants(inner, aliases)) continue;
      const heard =
        ++this.questions > MOST_QUESTIONS
          ? { failure: say.tooManyHelps({ most: MOST_QUESTIONS }) }
          : await this.hear(inner);
      if ('failure' in heard) this.stop(inner, heard.failure);
      else children.set(name, await this.withChildren(inner, withoutEcho(heard.help, help)));
    }
    return { help, children };
  }

  /** A program that ignored one request for help may do real work at the next, so none follows. */
  private stop(path: readonly string[], reason: Saying): void {
    this.hasStopped = true;
    this.options.sink.warn('failed', say.learningStopped({ command: path.join(' '), reason }));
  }
}

/** A subcommand that answers with its parent's page does not have the commands on that page. */
function withoutEcho(help: Help, parent: Help): Help {
  const namesOf = ({ commands }: Help): string => commands.map(({ name }) => name).join();
  return namesOf(help) === namesOf(parent) ? { ...help, commands: [] } : help;
}

/**
 * The spec of the program that some words start.
 * Throws an `ArgvcError` if the program gives no help.
 */
export async function learnProgram(words: readonly string[], options: LearnOptions): Promise<LearntSpec> {
  const learnt = await new Learner(words, options).learn();
  // An interpreter's script names itself in its usage line.
  return specOf(printable(basename(learnt.help.program ?? words[0] ?? '')) || 'program', learnt);
}

/** The spec that a saved help text gives. Throws an `ArgvcError` if the text is no help. */
export function learnText(text: string, file: string): LearntSpec {
  const help = readHelp(text);
  if (!help) throw refusal('failed', say.fileIsNoHelp({ file }));
  const name = basename(help.program ?? file.replace(/\.\w+$/, ''));
  return specOf(printable(name) || 'program', { help, children: new Map() });
}

/** Parts the words that start a program from those that ask it for help, if there are any. */
export function splitRequest(words: readonly string[]): [start: string[], request: string[] | undefined] {
  // With a word after it, -h is more likely a host or a height.
  const asks = (word: string, at: number): boolean =>
    at > 0 &&
    (/^(?:--?help\b|--usage$|[-/]\?$|help$)/.test(word) || (word === '-h' && at === words.length - 1));
  const at = words.findIndex(asks);
  return at < 0 ? [[...words], undefined] : [words.slice(0, at), words.slice(at)];
}
