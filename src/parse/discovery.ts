// Finds the system's, the user's and the project's config file by the app's name.
import { dirname, isAbsolute, join, relative } from 'node:path';
import { type Document, openDocument } from '../formats/document.js';
import { selectSection } from '../formats/section.js';
import type { Grammar } from '../grammar/model.js';
import { type Host, trace, variable } from '../host/host.js';
import { absolutePath, expandHome } from '../host/paths.js';
import type { Saying } from '../messages/message.js';
import { say } from '../messages/settings.js';
import { discoveredName, sharedSection } from './app-section.js';
import type { ConfigInput } from './config-input.js';
import type { Context } from './context.js';

const EXTENSIONS = ['toml', 'yaml', 'yml', 'json', 'jsonc', 'json5', 'ini'];
const CONFIG_NAMES = EXTENSIONS.map((extension) => `config.${extension}`);

/** As the XDG standard says, a relative path in one of its variables is passed over. */
function absoluteOnly(paths: readonly (string | undefined)[]): string[] {
  return paths.flatMap((path) => (path && isAbsolute(path) ? path : []));
}

/** The folders of the system's files, lowest first. */
function systemFolders(grammar: Grammar, host: Host): string[] {
  const listed = absoluteOnly(variable(host, 'XDG_CONFIG_DIRS')?.split(':') ?? []);
  const roots =
    process.platform === 'win32'
      ? absoluteOnly([variable(host, 'ProgramData')])
      : ['/etc', ...(listed.length > 0 ? listed.reverse() : ['/etc/xdg'])];
  return roots.map((root) => join(root, discoveredName(grammar)));
}

/** The folder of the user's file. There is none for a user who has no home. */
export function userFolder(grammar: Grammar, host: Host): string | undefined {
  const own = variable(host, process.platform === 'win32' ? 'APPDATA' : 'XDG_CONFIG_HOME');
  const [root] = absoluteOnly([own, expandHome('~/.config', host)]);
  return root && join(root, discoveredName(grammar));
}

/** The places that discovery looks in, lowest first, as help names them. */
export function placesSearched(grammar: Grammar, host: Host): Saying[] {
  if (!grammar.app.config?.discover) return [];
  const name = discoveredName(grammar);
  const folders = [...systemFolders(grammar, host), ...absoluteOnly([userFolder(grammar, host)])];
  return [
    ...folders.map((folder) => join(folder, 'config.*')),
    say.projectPlaces({ files: [`${name}.*`, `.${name}.*`, `.${name}rc`], name }),
  ];
}

/** One search. Each folder is listed once, which is far cheaper than trying every name in it. */
export class Discovery {
  /** The folders that have been looked in. */
  readonly searched: string[] = [];

  constructor(private readonly context: Context) {}

  systemAndUser(): ConfigInput[] {
    const { program, host } = this.context;
    const folders = [...systemFolders(program, host), ...absoluteOnly([userFolder(program, host)])];
    const paths = [...new Set(folders)].flatMap((folder) => this.fileIn(folder) ?? []);
    return paths.map((input) => ({ input, running: 'none' }));
  }

  /** The config file in a folder of the system or the user. */
  fileIn(folder: string): string | undefined {
    return this.onlyOne(this.filesAmong(folder, CONFIG_NAMES).map((name) => join(folder, name)));
  }

  /** The file of the nearest folder upward that has one. */
  project(): [ConfigInput] | undefined {
    const { program, host } = this.context;
    const name = discoveredName(program);
    const own = [
      ...EXTENSIONS.flatMap((extension) => [`${name}.${extension}`, `.${name}.${extension}`]),
      `.${name}rc`,
    ];
    const start = absolutePath('.', host);
    for (let folder = start, last = ''; folder !== last; [last, folder] = [folder, dirname(folder)]) {
      const paths = this.filesAmong(folder, [...own, 'package.json', 'pyproject.toml']).map((file) =>
        relative(start, join(folder, file)),
      );
      const owned = paths.filter((path) => !sharedSection(program, path) && this.isUsable(path));
      const input = owned.length > 0 ? this.onlyOne(owned) : this.sharedFile(paths);
      if (input || owned.length > 0)
        return input ? [{ input, running: 'none', isUntrusted: true }] : undefined;
    }
    return undefined;
  }

  private filesAmong(folder: string, names: readonly string[]): string[] {
    const { host, loader } = this.context;
    this.searched.push(folder);
    trace(host, `looking in ${folder} for ${names.join(', ')}`);
    const listed = host.readDirectory?.(folder);
    if (!listed && host.readDirectory && host.stat(folder) !== 'directory') return [];
    // A folder may let its files be read though it cannot be listed.
    const present = names.filter((name) => listed?.includes(name) ?? loader.exists(join(folder, name)));
    return present.filter((name) => host.stat(join(folder, name)) !== 'directory');
  }

  private onlyOne(files: readonly string[]): string | undefined {
    if (files.length < 2) return files[0];
    this.context.sink.error('conflict', say.rivalFiles({ files }));
    return undefined;
  }

  /** Anyone can leave a file in a folder such as /tmp, above where others work. */
  private isUsable(path: string): boolean {
    const { host, sink } = this.context;
    const isAnothers = host.isAnothers?.(absolutePath(path, host)) === true;
    if (isAnothers) sink.warn('suspicious', say.anothersFile({ file: path }));
    return !isAnothers;
  }

  private sharedFile(paths: readonly string[]): Document | undefined {
    const [first, second] = paths.flatMap((path) => this.readShared(path) ?? []);
    if (first && second)
      this.context.sink.warn(
        'suspicious',
        say.shadowedFile({ file: second.source.name, by: first.source.name }),
      );
    return first;
  }

  /** Reads a shared file if it has the app's table. The faults of one that has none are no concern of the app. */
  private readShared(path: string): Document | undefined {
    const { program, loader, sink } = this.context;
    const section = sharedSection(program, path);
    if (section === undefined) return undefined;
    const name = discoveredName(program);
    const reading = sink.trial();
    const text = loader.open(path, { sink: reading })?.text ?? '';
    const document = text.includes(name) ? openDocument(loader, path, {}, undefined, reading) : undefined;
    if (!document) return undefined;
    const seemsMeant = reading.failed && text.includes(section === name ? `"${name}":` : `[${section}`);
    const isMeant = seemsMeant || selectSection(document.items, section) !== undefined;
    const stray = isMeant || section !== name ? undefined : document.items.find(({ key }) => key === name);
    if (stray)
      sink.warn('suspicious', say.notATable({ key: name }), document.source.span(stray.start, stray.end));
    if (!isMeant || !this.isUsable(path)) return undefined;
    sink.addAll(reading.reports);
    return document;
  }
}
