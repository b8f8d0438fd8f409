// The flags of a program that is a shell. `argvc shell` declares the same ones from this table.
import type { OptionSpec } from '../grammar/option-spec.js';
import type { Message } from '../messages/message.js';
import { say } from '../messages/shell.js';

/** What a shell's command line asks for. */
export interface Flags {
  /** The values of `-c` and `-f`, in the order given. */
  readonly inputs: readonly ({ readonly command: string } | { readonly file: string })[];
  /** The words that are none of the shell's flags. They are the app's own options. */
  readonly appWords: readonly string[];
  readonly interactive?: boolean | undefined;
  readonly echo?: boolean | undefined;
  readonly counter?: boolean | undefined;
  readonly log?: string | undefined;
  readonly json?: boolean | undefined;
  readonly history?: string | false | undefined;
  readonly lang?: string | undefined;
}

type Flag = OptionSpec & { readonly names: string; readonly describe: () => Message };

const INPUT = { list: true, greedy: false } as const;

export const FLAGS: Readonly<Record<string, Flag>> = {
  command: { ...INPUT, names: '-c,--command', describe: say.describeCommandFlag },
  file: { ...INPUT, names: '-f,--file', type: 'path', describe: say.describeFileFlag },
  interactive: { names: '-i,--interactive', type: 'bool', describe: say.describeInteractiveFlag },
  echo: { names: '-e,--echo', type: 'bool', describe: say.describeEchoFlag },
  counter: { names: '-n,--counter', type: 'bool', describe: say.describeCounterFlag },
  log: { names: '-l,--log', type: 'path', describe: say.describeLogFlag },
  json: { names: '--json', type: 'bool', excludes: ['interactive'], describe: say.describeJsonFlag },
  history: { names: '--history', type: 'path', describe: say.describeHistoryFlag },
  noHistory: {
    names: '--no-history',
    type: 'bool',
    excludes: ['history'],
    describe: say.describeNoHistoryFlag,
  },
  lang: { names: '--lang', valueName: 'language', describe: say.describeLangFlag },
};

/** The input that one use of a flag gives, if that is `-c` or `-f`. */
export function inputsOf(key: string, text: string): Flags['inputs'] {
  return key === 'command' ? [{ command: text }] : key === 'file' ? [{ file: text }] : [];
}
