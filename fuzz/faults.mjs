// Runs inputs, and prints the first fault of each kind with its input cut short.
import { createContext, Script } from 'node:vm';

const SLOWEST_MS = 2000;
// Only a script's time limit can stop an endless loop. It goes by the clock, so it allows for a busy machine.
const HANG_MS = 300_000;
const call = new Script('work()');
const context = createContext();

function cpuMs() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

const kindOf = (error) => error?.message.split('\n')[0].slice(0, 40);

export class Faults {
  #kinds = new Set();
  #target;
  #running;

  constructor(target) {
    this.#target = target;
  }

  get count() {
    return this.#kinds.size;
  }

  search(inputs) {
    context.work = () => {
      for (const input of inputs) this.#report(input, this.#faultOf(input));
    };
    try {
      call.runInContext(context, { timeout: HANG_MS });
    } catch (cause) {
      throw new Error(`stuck on ${JSON.stringify(this.#running)}`, { cause });
    }
  }

  #faultOf(input) {
    this.#running = input;
    const start = cpuMs();
    try {
      this.#target.run(input);
    } catch (error) {
      return error;
    }
    return cpuMs() - start > SLOWEST_MS ? new Error('too slow') : undefined;
  }

  #report(input, error) {
    const kind = kindOf(error);
    if (!error || this.#kinds.has(kind)) return;
    this.#kinds.add(kind);
    const short =
      typeof input.text === 'string' && kind !== 'too slow' ? this.#shortened(input, kind) : input;
    const { stack, actual, expected } = this.#faultOf(short) ?? error;
    const compared = expected === undefined ? '' : `${JSON.stringify({ actual, expected })}\n`;
    console.log(`${stack.split('\n', 6).join('\n')}\n${compared}${JSON.stringify(short)}\n`);
  }

  /** Cuts ever smaller stretches out of an input's text, wherever the fault stays. */
  #shortened(input, kind) {
    let { text } = input;
    for (let size = text.length >> 1; size > 0; size >>= 1) {
      for (let at = 0; at < text.length; ) {
        const cut = text.slice(0, at) + text.slice(at + size);
        if (kindOf(this.#faultOf({ ...input, text: cut })) === kind) text = cut;
        else at += size;
      }
    }
    return { ...input, text };
  }
}
