// Config files that cannot be written, and explanations.
import { messagesOf } from './message.js';
import { quote } from './phrases.js';

export const english = {
  thisFormat: () => 'this format',
  noKeyLeft: ({ key }: { key: string }) => `${key}: every name that a file could give it is taken`,
  barredFromFile: ({ key, option }: { key: string; option: string }) =>
    `${key} cannot be set in a config file; leave ${option} out`,
  extraInFile: ({ text }: { text: string }) => `a config file cannot hold the extra argument ${quote(text)}`,
  runsDiffer: ({ command }: { command: string }) =>
    `${command} ran more than once with different values, and a file cannot run it`,
  wouldNotReadBack: ({ format, reason }: { format: string; reason: string }) =>
    `this ${format} would not read back: ${reason}`,
  valueWouldChange: ({ key, format }: { key: string; format: string }) =>
    `${key}: ${format} cannot hold this value so that it reads back the same`,
  orderWouldChange: ({ command, format }: { command: string; format: string }) =>
    `${command}: ${format} cannot hold these commands in this order`,
  wouldRunCommand: ({ command, format }: { command: string; format: string }) =>
    `${command}: this ${format} would run a command that did not run`,
  noTemplate: ({ format }: { format: string }) => `${format} cannot write a template that sets nothing`,
  secretNotPrinted: ({ key }: { key: string }) =>
    `${key} is a secret, and is never printed; use exec or --run to pass it on`,
  tookSecret: ({ name }: { name: string }) =>
    `${name} has taken a secret option for its value; give it a value of its own`,

  keyHeading: () => 'KEY',
  valueHeading: () => 'VALUE',
  fromHeading: () => 'FROM',
  overridesHeading: () => 'OVERRIDES',
  fromCommandLine: () => 'command line',
  fromDefault: () => 'default',
  notSet: () => '(unset)',
};

export const say = messagesOf(english);
