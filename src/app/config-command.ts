// The command `config get|set|unset|list|path`. It has a small grammar of its own, so it works
// whatever is wrong with the app's values.

import { refusal } from '../diagnostics/diagnostic.js';
import { optionOf } from '../edit/by-spec.js';
import { nameOf } from '../edit/key.js';
import { Listing } from '../edit/listing.js';
import { setSetting, unsetSetting } from '../edit/settings.js';
import { choosesFiles } from '../grammar/built-ins.js';
import { hasConfigCommand } from '../grammar/config-command.js';
import type { Role } from '../grammar/model.js';
import { after, type MaybePending, Pending } from '../grammar/pending.js';
import { helpText } from '../help/layout.js';
import { absolutePath } from '../host/paths.js';
import { typedWords } from '../input/words.js';
import { say } from '../messages/edit.js';
import { say as sayOfHelp } from '../messages/help.js';
import { inWords, type Message } from '../messages/message.js';
import { ConfigFiles } from '../parse/config-files.js';
import { type Context, trialOf } from '../parse/context.js';
import { Layers } from '../parse/layers.js';
import type { Request } from '../parse/line.js';
import { Parser } from '../parse/parser.js';
import { compileProgram, type Program } from '../parse/program.js';
import { BoundRun, type ResolvedRun } from '../parse/run.js';
import { valuesOf } from '../parse/values.js';
import { earlyRequest } from './answer.js';
import { projectFile, userFile } from './config-target.js';

/** What the command prints, and its exit status. Its errors and warnings are in the sink. */
export interface ConfigOutcome {
  readonly status: number;
  readonly text: string;
}

/** What the user asked for. */
interface Order {
  readonly action: string;
  readonly key: string;
  readonly words: readonly string[];
  readonly isUser: boolean;
  readonly requests: readonly Request[];
}

/**
 * The words for the `config` command, if a line runs it. Of the app's options before it, those that choose a
 * file or a profile count, and the others are passed over.
 */
export function configWords({ root }: Program, args: readonly string[]): string[] | undefined {
  if (!hasConfigCommand(root)) return undefined;
  if (args[0] === root.spec.help?.command && args[1] === 'config') return [...args.slice(2, 3), '--help'];
  const kept: string[] = [];
  for (let at = 0; at < args.length; ) {
    const word = args[at] as string;
    if (word === 'config') return [...kept, ...args.slice(at + 1)];
    const { option } = root.optionNames.get(word.replace(/=.*/s, '')) ?? {};
    if (!option || (option.role && !choosesFiles(option.role))) return undefined;
    const end = at + (option.flag || option.implicit !== undefined || word.includes('=') ? 1 : 2);
    if (option.role) kept.push(...args.slice(at, end));
    at = end;
  }
  return undefined;
}

/** The command as a program of its own. */
export function configProgram({ program, sink }: Pick<Context, 'program' | 'sink'>): Program {
  const { app, root, hasSecret } = program;
  const worded = (message: Message): string => inWords(message, sink.wordings);
  const own = (role: Role, placeholder: string, description: Message): object => {
    const valueName = worded(sayOfHelp.placeholder({ name: placeholder }));
    const names = root.builtIns.find((option) => option.role === role)?.names.map(({ text }) => text);
    return names
      ? { [role]: { names: names.join(), valueName, list: true, description: worded(description) } }
      : {};
  };
  const key = { names: 'key', required: true, description: worded(say.describeKey()) };
  const value = {
    names: 'value',
    list: true,
    required: true,
    secret: hasSecret,
    description: worded(say.describeValue()),
  };
  return compileProgram({
    name: `${app.name} config`,
    description: worded(say.describeConfigCommand()),
    style: 'git',
    messages: app.messages,
    minCommands: 0,
    options: {
      user: { type: 'bool', description: worded(say.describeUser()) },
      ...own('config', 'file', say.describeFile()),
      ...own('profile', 'name', say.describeInProfile()),
    },
    commands: {
      get: { description: worded(say.describeGet()), options: { key } },
      set: { description: worded(say.describeSet()), options: { key, value } },
      unset: { description: worded(say.describeUnset()), options: { key } },
      list: { description: worded(say.describeList()) },
      path: { description: worded(say.describePath()) },
    },
  });
}

function orderOf(root: ResolvedRun, run: ResolvedRun, bound: BoundRun): Order {
  const { key = '', value = [] } = valuesOf(run) as { key?: string; value?: string[] };
  const requests = (['config', 'profile'] as const).flatMap((role) => {
    const uses = root.uses[root.command.optionsByKey.get(role)?.index ?? -1] ?? [];
    return uses.flatMap(({ words }) => words).map((word) => ({ role, run: bound, at: word, value: word }));
  });
  return { action: run.command.name, key, words: value, isUser: valuesOf(root).user === true, requests };
}

function listingOf(context: Context, { isUser, requests }: Order): Listing | undefined {
  const { program, loader, sink } = context;
  const reading = { ...trialOf(context), mode: { skipsEnv: isUser } };
  const own = isUser ? [userFile(context)].filter(({ input }) => loader.exists(input)) : undefined;
  const { values, incomplete } = ConfigFiles.forLine(reading, requests, own);
  // A file that can be read may still have a bad key, which is no reason to hide the others.
  sink.addAll(
    reading.sink.reports.map((report) => (incomplete ? report : { ...report, severity: 'warning' })),
  );
  if (sink.failed) return undefined;
  const layers = new Layers(reading);
  return new Listing(
    program,
    sink.secrets,
    values,
    (command, files) => layers.applyTo(new BoundRun(command, undefined, undefined), files).winners,
  );
}

/** The lines to print, or `undefined` for a key that has no value. */
function perform(context: Context, order: Order): MaybePending<readonly string[] | undefined> {
  const { action, key, words, isUser, requests } = order;
  const { program, host, sink } = context;
  const named = program.root.builtIns.find(({ role }) => role === 'config');
  if (isUser && named && requests.some(({ role }) => role === 'config'))
    throw refusal('conflict', say.userOrNamedFile({ flag: named.label }));
  if (action === 'list') return listingOf(context, order)?.all();
  if (action === 'get') {
    const { fault } = optionOf(program, key);
    if (fault) sink.error('unknown-key', fault);
    return fault ? undefined : listingOf(context, order)?.get(key, !isUser);
  }
  const file = isUser ? userFile(context) : projectFile(context, requests);
  if (sink.failed) return undefined;
  if (action === 'path') return [absolutePath(file.input, host)];
  const profile = requests.findLast(({ role }) => role === 'profile')?.value?.text;
  const whole = profile ? `${nameOf(['profile', profile])}.${key}` : key;
  const done =
    action === 'set' ? setSetting(context, file, whole, words) : unsetSetting(context, file, whole);
  return after(done, () => []);
}

/** Runs the command on the words that follow `config`. It is `Pending` only in a mode that awaits. */
export function configCommand(outer: Context, args: readonly string[]): MaybePending<ConfigOutcome> {
  const { program, loader, host, mode, sink } = outer;
  const parser = new Parser(configProgram(outer), loader);
  const bound = parser.bind(typedWords(args));
  const request = earlyRequest(bound);
  if (request) return { status: 0, text: helpText(request.run.command, host) };
  const { root, failed } = parser.resolve(bound);
  const [run] = root.children;
  if (failed) return { status: 2, text: '' };
  if (!run) return { status: 0, text: helpText(root.command, host) };
  // The command is how a required file comes to be.
  const optional = { ...program, config: { ...program.config, required: false } };
  const outcomeOf = (lines: readonly string[] | undefined): ConfigOutcome => ({
    status: sink.failed ? 2 : lines ? 0 : 1,
    text: lines?.map((line) => `${line}\n`).join('') ?? '',
  });
  const refused = (error: unknown): ConfigOutcome => {
    sink.adopt(error, undefined);
    return outcomeOf(undefined);
  };
  try {
    const lines = perform({ program: optional, loader, host, mode, sink }, orderOf(root, run, bound.root));
    return lines instanceof Pending
      ? new Pending(() => lines.settle().then(outcomeOf, refused))
      : outcomeOf(lines);
  } catch (error) {
    return refused(error);
  }
}
