// Hears Ctrl-C while a handler computes after an `await`. No listener runs then, so without this an
// endless loop would outlast any number of Ctrl-C.
import { Worker } from 'node:worker_threads';

const MILLISECONDS_BETWEEN_BEATS = 100;

/** The cells that the two threads share. */
const [BEAT, PRESSES, RETURNED] = [0, 1, 2];
/** What `BEAT` holds in place of a count. */
const [RESTING, STALLED] = [0, -1];

// A thread gets no signals, except that one may break a script that it runs. So once the beats stop, this
// thread waits inside such a script until they start again. It is text, so that no bundler changes it.
const WATCHER = `
const { cells, reminder } = require('node:worker_threads').workerData;
const waitForBeat = () => Atomics.wait(cells, ${BEAT}, ${STALLED});
for (;;) {
  const beat = Atomics.load(cells, ${BEAT});
  Atomics.wait(cells, ${BEAT}, beat, beat === ${RESTING} ? Infinity : ${3 * MILLISECONDS_BETWEEN_BEATS});
  if (beat === ${RESTING} || Atomics.compareExchange(cells, ${BEAT}, beat, ${STALLED}) !== beat) continue;
  while (Atomics.load(cells, ${BEAT}) === ${STALLED}) {
    try {
      require('node:vm').runInNewContext('waitForBeat()', { waitForBeat }, { breakOnSigint: true });
    } catch (error) {
      if (error.code !== 'ERR_SCRIPT_EXECUTION_INTERRUPTED') throw error;
      if (Atomics.add(cells, ${PRESSES}, 1) > 0) process.kill(process.pid, 'SIGINT');
      else require('node:fs').writeSync(2, reminder);
    }
  }
  Atomics.store(cells, ${RETURNED}, 1);
  Atomics.notify(cells, ${RETURNED});
}`;

/** While the main thread is stalled, a first Ctrl-C is kept for it, and a second one ends the process. */
export class StallWatch {
  private readonly cells = new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT));
  private isStarted = false;
  private beats = 0;
  private timer: NodeJS.Timeout | undefined;

  /**
   * @param reminder Is printed at the first Ctrl-C of a stall.
   * @param afterStall Must listen for the signal anew, since the watcher has taken it away.
   */
  constructor(
    private readonly reminder: () => string,
    private readonly afterStall: (wasPressed: boolean) => void,
  ) {}

  watch(): void {
    if (!this.isStarted) this.start();
    this.timer ??= setInterval(() => this.beat(++this.beats), MILLISECONDS_BETWEEN_BEATS).unref();
    this.beat(++this.beats);
  }

  rest(): void {
    if (!this.timer) return;
    clearInterval(this.timer);
    this.timer = undefined;
    this.beat(RESTING);
  }

  private start(): void {
    this.isStarted = true;
    const workerData = { cells: this.cells, reminder: this.reminder() };
    // Where threads are forbidden or differ, the shell works as well as ever without this last resort.
    try {
      new Worker(WATCHER, { eval: true, workerData, execArgv: [], env: {} }).on('error', () => {}).unref();
    } catch {}
  }

  private beat(count: number): void {
    const { cells } = this;
    const wasStalled = Atomics.exchange(cells, BEAT, count) === STALLED;
    Atomics.notify(cells, BEAT);
    if (!wasStalled) return;
    Atomics.wait(cells, RETURNED, 0, 1000);
    Atomics.store(cells, RETURNED, 0);
    this.afterStall(Atomics.exchange(cells, PRESSES, 0) > 0);
  }
}
