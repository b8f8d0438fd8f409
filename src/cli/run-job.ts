// The work of `argvc run`: opens a job, checks all its runs, and then prints or starts them.
import type { ArgvRules } from '../argv/rules.js';
import { ArgvcError, isArgvcError } from '../diagnostics/diagnostic.js';
import { Secrets } from '../diagnostics/secrets.js';
import { Sink } from '../diagnostics/sink.js';
import type { Span } from '../diagnostics/source.js';
import { printable } from '../diagnostics/text.js';
import type { Document } from '../formats/document.js';
import type { Loader } from '../input/loader.js';
import { Children } from '../jobs/children.js';
import { CommandLine, oneShellLine } from '../jobs/command-line.js';
import { type Job, readJob, withoutJobTable } from '../jobs/job.js';
import { type Mapping, plainLayers } from '../jobs/mapper.js';
import { Matrix } from '../jobs/matrix.js';
import { withOverlay } from '../jobs/overlay.js';
import { checkRuns, DEFAULT_MOST_RUNS, refuseAbsurd, startRuns } from '../jobs/runs.js';
import { comparable } from '../jobs/sections.js';
import { inWords } from '../messages/message.js';
import type { Program } from '../parse/program.js';
import { learnt, loaderOf, type MappingFlags, mapperOf, openFiles } from './mapping.js';
import { emit } from './output.js';
import { Progress } from './progress.js';
import { loadProgram } from './spec.js';
import { host, newLoader, report, reportsJson, settle } from './terminal.js';

export interface RunFlags extends MappingFlags {
  readonly dryRun?: boolean;
  readonly keepGoing?: boolean;
  readonly maxRuns?: number;
}

interface OpenJob {
  readonly job: Job;
  readonly matrix: Matrix;
  /** The files without their job table, and the job's rules under those of the flags. */
  readonly mapping: Mapping;
  /** The same files, with their section and profile picked. */
  readonly layers: readonly Document[];
}

/** Throws after any error in the files or the job's table. */
function openJob(loader: Loader, files: readonly string[], flags: RunFlags, spec?: Program): OpenJob {
  const { sink } = loader;
  const opened = { ...openFiles(loader, files, flags, spec), hasProfiles: true };
  const whole = [...plainLayers(opened, sink), opened.sets];
  sink.throwIfFailed();
  const job = readJob(whole, host, sink);
  const compared = (key: string): string => (spec ? comparable(key) : key);
  const sets = new Set(flags.set?.map((set) => compared(set.replace(/=.*/s, ''))));
  const matrix = new Matrix(job.matrix, whole, (key) => sets.has(compared(key)), sink);
  const layers = whole.map(withoutJobTable);
  refuseAbsurd(matrix, layers, flags.maxRuns ?? DEFAULT_MOST_RUNS, loader);
  sink.throwIfFailed();
  const rules: ArgvRules = { ...job.rules, ...flags };
  const documents = opened.documents.map(withoutJobTable);
  const mapping = { ...opened, documents, sets: withoutJobTable(opened.sets), cells: matrix.cells, rules };
  return { job, matrix, mapping, layers };
}

/** Gives a fault that has no place, such as a missing file, that of the field which led to it. */
async function blaming<T>(at: Span | undefined, work: Promise<T>): Promise<T> {
  try {
    return await work;
  } catch (error) {
    if (!isArgvcError(error) || error.diagnostics.some(({ file }) => file)) throw error;
    const sink = new Sink();
    sink.adopt(error, at);
    throw new ArgvcError(sink.drain());
  }
}

async function specOf(
  { job, matrix, mapping, layers }: OpenJob,
  flags: RunFlags,
): Promise<Program | undefined> {
  const items = [...layers, ...matrix.cells].flatMap((layer) => layer.items);
  const request = typeof job.learn === 'boolean' ? undefined : job.learn;
  const { start } = new CommandLine(job.program);
  let spec: Program | undefined;
  if (flags.spec !== undefined) spec = await loadProgram({ ...flags, spec: flags.spec });
  else if (flags.learn || job.learn)
    spec = await blaming(job.locate(['program']), learnt(start, items, mapping.rules, request));
  else if (job.spec !== undefined)
    spec = await blaming(job.locate(['spec']), loadProgram({ ...flags, spec: job.spec }));
  return job.overlay ? withOverlay(spec, job.overlay, mapping.rules, items) : spec;
}

/** Until the spec is known, a file that speaks of one or of a secret has its broken lines masked. */
function firstLoader(files: readonly string[], flags: RunFlags): Loader {
  const loader = newLoader(flags.limit);
  const speaksOfSecrets = files.some((file) => /\b(?:spec|secret)\b/.test(loader.open(file)?.text ?? ''));
  return loader.again(new Sink(new Secrets(speaksOfSecrets || flags.spec !== undefined)));
}

export async function runJob(
  files: readonly string[],
  more: readonly string[],
  flags: RunFlags,
): Promise<void> {
  const children = new Children();
  // The files name the spec, and the spec says how to read them, so they are parsed twice.
  const first = firstLoader(files, flags);
  const spec = await specOf(openJob(first, files, flags), flags);
  const loader = loaderOf(spec, flags, first);
  const { job, matrix, mapping } = openJob(loader, files, flags, spec);
  const line = new CommandLine(job.program, more);
  const mapper = mapperOf(
    loader,
    spec,
    { ...mapping, showsSecrets: !flags.dryRun, isFollowed: line.isFollowed },
    flags,
  );

  const progress = new Progress(host.stderr);
  const runs = checkRuns(
    matrix,
    (cells) => line.with(mapper(cells)),
    loader,
    (state) => progress.show(inWords(state)),
  );
  progress.end();
  settle(loader.sink);
  if (flags.dryRun) return emit(runs.map(({ words }) => `${oneShellLine(words)}\n`).join(''));

  const end = await startRuns(runs, matrix, {
    children,
    keepsGoing: flags.keepGoing === true,
    onStart: (state) =>
      host.stderr.isTTY && !reportsJson && host.stderr.write(`${printable(inWords(state))}\n`),
    onFailure: (failure, isAboutProgram) => {
      loader.sink.error('failed', failure, isAboutProgram ? job.locate(['program']) : undefined);
      report(loader.sink.drain());
    },
  });
  children.endAs(end);
}
