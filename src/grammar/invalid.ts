import { messageOf } from '../diagnostics/diagnostic.js';
import type { Message, Saying } from '../messages/message.js';
import { MASK } from '../messages/phrases.js';
import { say } from '../messages/values.js';

/** Why a text is no value. Returned rather than thrown, since a file may hold a million of them. */
export class Invalid {
  /**
   * @param expected What would have done, such as `an integer`. Without it, the hint is the whole reason.
   * @param hint The likely cure.
   * @param error What an author's function threw, if that is how it refused.
   */
  constructor(
    readonly expected: Saying | undefined,
    readonly hint: Saying = '',
    readonly error?: unknown,
  ) {}

  static thrown(error: unknown): Invalid {
    return new Invalid(undefined, messageOf(error), error);
  }

  /** @param got The text, or the mask that stands for it. A hint may repeat the text, so a mask gets none. */
  describe(got: string): Message {
    const { expected } = this;
    const hint = got === MASK ? '' : this.hint;
    return expected ? say.expectedGot({ expected, got, hint }) : say.refusedValue({ got, reason: hint });
  }
}
