// Job files, and the programs that `exec` and `run` start.
import { messagesOf } from './message.js';
import { didYouMean, quote } from './phrases.js';

interface Counted {
  number: number;
  count: number;
}

const figure = (count: number): string =>
  count > Number.MAX_SAFE_INTEGER ? 'countless' : String(count).replace(/\B(?=(\d{3})+$)/g, ',');

export const english = {
  specHasNoCommand: ({ program, name, near }: { program: string; name: string; near?: string }) =>
    `${program} has no command ${quote(name)}${didYouMean(near)}`,
  ruleAgainstSpec: ({ rule }: { rule: string }) =>
    `the rule ${quote(rule)} cannot be used with a spec that lists every option; give the options a "spell"`,

  jobLacksProgram: () =>
    'no program is named; add a section [argvc] with program = ["name", "word"], or use argvc exec FILE... -- PROGRAM',
  jobTakesTable: ({ key }: { key: string }) => `${key} takes a section, as in [${key}]`,
  programWords: () => 'expected the words that start the program, as in ["python3", "train.py"]',
  programInOneWord: ({ text }: { text: string }) =>
    `${quote(text)} would be taken for one name; give a list of words, which has one word if the name holds spaces`,
  helpRequestWords: () => 'expected true, false, or the words that ask the program for help, as in ["-h"]',
  learnAndSpec: () => 'a job has either learn = true or a spec; remove one, or set learn = false',
  optionsOverCommander: () => 'a commander program has its own options, which a job cannot change',
  matrixKeyIsEmpty: ({ key }: { key: string }) => `${key} has no values, so the matrix would have no runs`,
  tooManyRuns: ({ count, most }: { count: number; most: number }) =>
    `the matrix has ${figure(count)} runs, and the most is ${figure(most)}; if so many are meant, raise --max-runs`,
  runsTooLarge: ({ count }: { count: number }) => `the arguments of ${figure(count)} runs are too many`,

  checkingRun: ({ number, count }: Counted) => `checking: run ${number} of ${count}`,
  startingRun: ({ number, count, values }: Counted & { values: string }) => `[${number}/${count}] ${values}`,
  runFailed: ({ number, count, values, end }: Counted & { values: string; end: string }) =>
    `run ${number} of ${count} (${values}) ${end}`,
  failedWithStatus: ({ status }: { status: number }) => `failed with status ${status}`,
  endedBySignal: ({ signal }: { signal: string }) => `was ended by ${signal}`,
  runsFailed: ({ failed, count }: { failed: number; count: number }) => `${failed} of ${count} runs failed`,

  cannotRun: ({ program, reason }: { program: string; reason: string }) =>
    `cannot run ${quote(program)}: ${reason}`,
  noSuchProgram: () => 'there is no such program',
  argumentsTooLong: () => 'the arguments are more than the system allows',
};

export const say = messagesOf(english);
