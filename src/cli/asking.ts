import type { Sink } from '../diagnostics/sink.js';
import type { LearnOptions } from '../learn/program.js';
import { say } from '../messages/learn.js';
import { inWords } from '../messages/message.js';
import { Progress } from './progress.js';
import { host, settle } from './terminal.js';

/** Learns a program while a terminal shows each request for help, and then reports the warnings. */
export async function whileAsking<T>(sink: Sink, learn: (options: LearnOptions) => Promise<T>): Promise<T> {
  const progress = new Progress(host.stderr);
  const onAsk = (words: readonly string[]): void => progress.show(inWords(say.askingForHelp({ words })));
  const learnt = await learn({ host, sink, onAsk }).finally(() => progress.end());
  settle(sink);
  return learnt;
}
