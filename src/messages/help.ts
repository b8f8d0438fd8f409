// Help pages, and what they say of the built-in options.
import { messagesOf } from './message.js';

export const english = {
  usageLabel: () => 'Usage',
  argumentsLabel: () => 'Arguments',
  optionsLabel: () => 'Options',
  globalOptionsLabel: () => 'Global options',
  commandsLabel: () => 'Commands',
  examplesLabel: () => 'Examples',
  configLabel: () => 'Config files',
  contentsLabel: () => 'Contents',
  configKeysLabel: () => 'Config keys',
  defaultLabel: () => 'default',
  choicesLabel: () => 'choices',
  rangeLabel: () => 'range',
  envLabel: () => 'env',
  requiredLabel: () => 'required',
  needsLabel: () => 'needs',
  excludesLabel: () => 'excludes',
  deprecatedLabel: () => 'deprecated',

  /**
   * What stands for the user's own words, as in `[options] <command>`: `options`, `command`, `choice`, `key`,
   * `file`, `format`, `language`, `name`, `shell`, or the name of a type, such as `text` or `path`.
   */
  placeholder: ({ name }: { name: string }) => name,
  groupBounds: ({ fewest, most }: { fewest: number; most?: number }) => {
    const bounds = [fewest > 0 && `at least ${fewest}`, most !== undefined && `at most ${most}`];
    return `(give ${fewest > 0 && fewest === most ? `exactly ${most}` : bounds.filter(Boolean).join(' and ')})`;
  },
  defaultFiles: ({ files }: { files: readonly string[] }) =>
    files.length === 1
      ? `Read if present: ${files[0]}`
      : ['Read if present, and the later wins:', ...files].join('\n  '),
  foundFiles: ({ files }: { files: readonly string[] }) => `Found: ${files.join(', ')}`,

  describeHelp: () => 'Print this help',
  describeHelpAll: () => 'Print the help of every command',
  describeHelpCommand: () => 'Print the help of a command',
  describeVersion: () => 'Print the version',
  describeCompletion: () => 'Print a script that completes this command on Tab',
  describeConfig: () => 'Read a config file; repeat to layer, - for standard input',
  describeNoConfig: () => 'Skip the default config files',
  describeProfile: () => 'Lay this profile over each config file',
  describePrintConfig: () => 'Print the values that are set as a config file',
  describeConfigTemplate: () => 'Print a config file to start from',
  describeExplainConfig: () => 'Print each value and where it came from',
};

export const say = messagesOf(english);
