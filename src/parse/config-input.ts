// Which config files lie under a command line.
import { isAbsolute } from 'node:path';
import type { Span } from '../diagnostics/source.js';
import type { Document } from '../formats/document.js';
import { profileVariable } from '../grammar/built-ins.js';
import { variable } from '../host/host.js';
import { absolutePath, expandHome, joinPath } from '../host/paths.js';
import type { TextInput } from '../input/loader.js';
import { variableSource, type Word, wordAt } from '../input/words.js';
import { say } from '../messages/parse.js';
import type { Running } from './bind-items.js';
import type { Context } from './context.js';
import { Discovery } from './discovery.js';
import type { Request } from './line.js';

/** A config file to read. */
export interface ConfigInput {
  readonly input: string | TextInput | Document;
  readonly running: Running;
  readonly from?: Span | undefined;
  /** True for a default file, which may be meant for other programs too. */
  readonly isShared?: boolean;
  /** True if `config.section` does not apply. */
  readonly isWhole?: boolean;
  /** True for a project's file that was found, and all it includes. Whoever made the project wrote it. */
  readonly isUntrusted?: boolean | undefined;
}

/** The files to read, lowest first, and how they were chosen. */
export interface Selection {
  readonly inputs: readonly ConfigInput[];
  readonly profile?: Word | undefined;
  /** The folders and default files that were looked at. */
  readonly searched?: readonly string[];
}

/** The path itself if something is there, or else the first of `config.paths` that has the name. */
export function search({ program, loader, host }: Context, path: string, name: string = path): string {
  const { paths = [] } = program.config;
  if (paths.length === 0 || name === '-' || isAbsolute(name)) return path;
  const candidates = [path, ...paths.map((folder) => joinPath(expandHome(folder, host), name, host))];
  return candidates.find((each) => loader.exists(each)) ?? path;
}

function wordOfVariable({ host }: Context, name: string | undefined): Word | undefined {
  const text = name && variable(host, name);
  return text ? wordAt(variableSource(name, text).span(0), text) : undefined;
}

function namedInput(context: Context, word: Word): ConfigInput {
  return { input: search(context, expandHome(word.text, context.host)), running: 'configurable', from: word };
}

/** The files that are read unasked. One that is named takes the place of the project's, and of `files`. */
function defaultInputs(context: Context, hasNamed: boolean): Selection {
  const { program, loader, host } = context;
  const discovery = program.config.discover ? new Discovery(context) : undefined;
  const found = [...(discovery?.systemAndUser() ?? []), ...((!hasNamed && discovery?.project()) || [])];
  const isFound = (path: string): boolean =>
    found.some(
      ({ input }) => typeof input === 'string' && absolutePath(input, host) === absolutePath(path, host),
    );
  const paths = hasNamed
    ? []
    : (program.config.files ?? []).map((file) => search(context, expandHome(file, host)));
  const listed = paths
    .filter((path) => !isFound(path) && loader.exists(path))
    .map(
      (input): ConfigInput => ({ input, running: 'none', isShared: true, isUntrusted: !isAbsolute(input) }),
    );
  return { inputs: [...found, ...listed], searched: [...(discovery?.searched ?? []), ...paths] };
}

/** The files and the profile that a line's built-in options ask for, over `base` or else the default files. */
export function selectFiles(
  context: Context,
  requests: readonly Request[],
  base?: readonly ConfigInput[],
): Selection {
  const { program, mode, sink } = context;
  const { config } = program;
  const skips = requests.some(({ role }) => role === 'noConfig');
  const typed = requests.flatMap(({ role, value }) => (role === 'config' && value) || []);
  const ofVariable = base || skips || typed.length > 0 ? undefined : wordOfVariable(context, config.env);
  const named = (ofVariable ? [ofVariable] : typed).map((word) => namedInput(context, word));
  const under = base || skips ? { inputs: base ?? [] } : defaultInputs(context, named.length > 0);
  const inputs = [...under.inputs, ...named];
  if (config.required && !base && !skips && inputs.length === 0 && !sink.failed) {
    const flag = program.root.builtIns.find(({ role }) => role === 'config')?.label;
    sink.error('required', say.configRequired({ files: config.files ?? [], flag, variable: config.env }));
  }
  const readsVariable = config.profiles && !mode.skipsEnv && !(skips && inputs.length === 0);
  const profile =
    requests.findLast(({ role }) => role === 'profile')?.value ??
    (readsVariable ? wordOfVariable(context, profileVariable(program.app)) : undefined);
  return { ...under, inputs, profile };
}
