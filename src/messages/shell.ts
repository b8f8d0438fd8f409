// The prompt, its help and its flags.
import { messagesOf } from './message.js';
import { didYouMean, quote } from './phrases.js';

export const english = {
  shellCommandsLabel: () => 'Shell commands',
  aliasesLabel: () => 'Aliases',
  describeShellHelp: () => 'List the commands, explain one, or search them with -s',
  describeHelpTopic: () => 'The command to explain',
  describeHelpSearch: () => 'List the commands that mention this',
  describePwm: () => 'Print the working menu',
  describeHistory: () => 'List the lines that were typed',
  describeClear: () => 'Clear the screen',
  describeEscape: () => "Run the rest of the line in the system's shell",
  describeEndSession: () => 'End the session',

  describeCommandFlag: () => 'Run these commands, split by ;',
  describeFileFlag: () => 'Run the commands of a file',
  describeInteractiveFlag: () => 'Stay after -c and -f',
  describeEchoFlag: () => 'Print each command before it runs',
  describeCounterFlag: () => 'Number the prompts',
  describeLogFlag: () => 'Append a line of JSON for each command to this file',
  describeJsonFlag: () => 'Answer one JSON request a line',
  describeHistoryFlag: () => 'Keep typed lines in this file',
  describeNoHistoryFlag: () => 'Keep them in no file',
  describeLangFlag: () => 'The language to use, in place of the locale',

  nothingFollows: () => 'nothing can follow that',
  noHelpTopic: ({ name, near }: { name: string; near?: string }) =>
    `there is no command ${quote(name)}${didYouMean(near)}`,
  nothingMentions: ({ text }: { text: string }) => `no command mentions ${quote(text)}`,
  seeHelp: () => 'help lists all the commands',
  commandsGoInFlag: () => 'give commands with -c, or type them at the prompt',
  escapeNotHere: () => '! works only at the start of a line, at a local prompt or in -c',
  notAMenu: ({ name }: { name: string }) => `${quote(name)} is not a menu`,
  interruptAgain: () => 'the command has not stopped yet; Ctrl-C again ends the session',
  historyNotKept: ({ reason }: { reason: string }) => `the history is not kept: ${reason}`,
  pipeNotUtf8: () => 'piped input must be UTF-8; give a file in another encoding with -f',
  expectedRequest: () => 'expected one JSON object a line, with "command" and any "values", or with "line"',
  programNotStarted: ({ program, reason }: { program: string; reason: string }) =>
    `cannot start ${quote(program)}: ${reason}`,
  programNotFound: () => 'there is no such program',
  programsAreOff: () => 'programs are turned off on this connection',
  serverSettingsFault: () => "the server's own settings do not allow this command",
};

export const say = messagesOf(english);

/** Faults in a shell's spec. Only its author sees these, so they are not part of the catalogue. */
export const sayToAuthor = messagesOf({
  noSuchMenu: ({ name, near }: { name: string; near?: string }) =>
    `the app has no menu ${quote(name)}${didYouMean(near)}`,
  expectedStores: () => 'expected stores from defineStore',
  storeNotListed: ({ name }: { name: string }) => `the store ${quote(name)} is not in stores`,
  storeNeedsName: () => 'a store needs a name',
  noSuchStoreCommand: ({ name, near }: { name: string; near?: string }) =>
    `there is no store command ${quote(name)}${didYouMean(near)}`,
});
