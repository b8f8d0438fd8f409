// The argvc command's own flags and progress.
import { messagesOf } from './message.js';
import { countOf, listOf, quote } from './phrases.js';

export const english = {
  execUsage: () => 'expected: argvc exec FILE... -- PROGRAM [WORD...]',
  runUsage: () => 'expected: argvc run FILE... [-- WORD...]',
  expectedDefinition: () => 'Expected NAME=VALUE.',
  expectedLimit: ({ names }: { names: readonly string[] }) =>
    `Expected NAME=NUMBER, where NAME is ${listOf(names)}.`,
  moduleHasTypes: ({ file }: { file: string }) =>
    `${quote(file)} is a module, which has its types; give a spec file`,
  moreErrors: ({ count }: { count: number }) =>
    `${countOf(count, 'more error')} not shown; --max-errors 0 shows all`,
  checkingFile: ({ percent, file }: { percent: number; file: string }) => `checking: ${percent}% of ${file}`,
};

export const say = messagesOf(english);
