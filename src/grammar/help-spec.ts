// What a spec says of help, and the data that its formatters get.
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { Text } from './language.js';

/** One line of a help section: what to type, and what it does. */
export interface HelpRow {
  readonly term: string;
  readonly description: string;
}

/** What help says about one command, before layout. */
export interface HelpPage {
  /** The program's name and the subcommands that lead here. */
  readonly name: string;
  readonly usage: string;
  readonly description: string;
  readonly sections: readonly HelpSection[];
  readonly footer: string;
}

export interface HelpSection {
  readonly title: string;
  readonly description: string;
  readonly rows: readonly HelpRow[];
  /** Whether each row's term is a whole command line. */
  readonly isExamples?: boolean;
}

/** A command line for help to show, alone or with what it does. */
export type Example = string | { readonly command: string; readonly description?: Text };

export type HelpLabel =
  | 'usage'
  | 'arguments'
  | 'options'
  | 'globalOptions'
  | 'commands'
  | 'examples'
  | 'config'
  | 'default'
  | 'choices'
  | 'range'
  | 'env'
  | 'required'
  | 'needs'
  | 'excludes'
  | 'deprecated'
  | 'contents'
  | 'configKeys';

/** How help looks. Subcommands inherit it. Each formatter gets the usual text and returns its own. */
export interface HelpSpec {
  /** Default `-h,--help`. */
  readonly names?: string | false;
  /** Names of the flag for the help of all subcommands. Default `--help-all`. */
  readonly allNames?: string | false;
  /** The word that asks for a subcommand's help, as in `help prune`. Default: `help` in the git style. */
  readonly command?: string | false;
  /** Default: the terminal's width. */
  readonly width?: number;
  readonly labels?: Readonly<Partial<Record<HelpLabel, Text>>>;
  usage?(text: string, page: HelpPage): string;
  description?(text: string, page: HelpPage): string;
  section?(text: string, section: HelpSection): string;
  row?(text: string, row: HelpRow): string;
  footer?(text: string, page: HelpPage): string;
  page?(text: string, page: HelpPage): string;
  /** Replaces what is printed when parsing fails. Read from the app only. */
  failure?(text: string, diagnostics: readonly Diagnostic[]): string;
}
