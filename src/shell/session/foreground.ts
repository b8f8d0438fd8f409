import { setImmediate } from 'node:timers/promises';
import type { Execution } from '../../app/execute.js';
import { INTERRUPTED, Interruption } from '../../app/interruption.js';
import type { Wording } from '../../messages/message.js';
import { say as sayOfShell } from '../../messages/shell.js';
import { say } from '../../messages/terminal.js';

/** How long commands may follow each other before signals and other connections get a turn. */
const MILLISECONDS_IN_TURN = 20;
/** How long a command may take to stop before the user is told how to end it. */
const MILLISECONDS_TO_STOP = 1000;

/** The command that a session is running, as Ctrl-C sees it. */
export class Foreground {
  /** Whether a second Ctrl-C has given up on a command, which may still be running. */
  isAbandoned = false;
  private running: { readonly interruption: Interruption; abandon(): void } | undefined;
  private isShielded = false;
  private reminder: NodeJS.Timeout | undefined;
  private turnBegan = performance.now();

  /** @param remind Is called when a command is slow to stop. */
  constructor(
    private readonly word: Wording,
    private readonly remind: (advice: string) => void,
  ) {}

  /** What the user is told when a command does not stop. */
  get advice(): string {
    return this.word(sayOfShell.interruptAgain());
  }

  /** The running command's, or one that nothing interrupts. */
  get interruption(): Interruption {
    return this.running?.interruption ?? new Interruption();
  }

  /** Runs a command. One that a handler calls is part of that handler's command. */
  async run(work: () => Promise<Execution>): Promise<Execution> {
    if (this.running) return work();
    const interruption = new Interruption();
    const stopped = { status: INTERRUPTED, value: undefined, failure: this.word(say.interrupted()) };
    const abandoned = new Promise<Execution>((resolve) => {
      this.running = { interruption, abandon: () => resolve(stopped) };
    });
    try {
      const execution = await Promise.race([work(), abandoned]);
      if (performance.now() - this.turnBegan > MILLISECONDS_IN_TURN) await this.giveTurn();
      return interruption.hasCome && execution.status === 0 ? stopped : execution;
    } finally {
      this.running = undefined;
      clearTimeout(this.reminder);
    }
  }

  /** Waits for a program that has the terminal, and so hears Ctrl-C itself. */
  async shielded(work: Promise<Execution>): Promise<Execution> {
    this.isShielded = true;
    return work.finally(() => {
      this.isShielded = false;
    });
  }

  /** The first Ctrl-C aborts the command's signal, and the second gives up on it. False if none is running. */
  interrupt(): boolean {
    const { running } = this;
    if (this.isShielded) return true;
    if (running?.interruption.hasCome) {
      this.isAbandoned = true;
      running.abandon();
    } else if (running) {
      this.reminder = setTimeout(() => this.remind(this.advice), MILLISECONDS_TO_STOP);
      running.interruption.interrupt();
    }
    return running !== undefined;
  }

  /** A signal is heard between two turns of the event loop, so waiting for only one might miss it. */
  private async giveTurn(): Promise<void> {
    await setImmediate();
    await setImmediate();
    this.turnBegan = performance.now();
  }
}
