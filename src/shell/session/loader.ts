import type { Sink } from '../../diagnostics/sink.js';
import { isSent, type Source } from '../../diagnostics/source.js';
import type { Host } from '../../host/host.js';
import { namesDescriptor } from '../../host/paths.js';
import type { Limits } from '../../input/limits.js';
import { Loader, type OpenOptions, type TextInput } from '../../input/loader.js';
import { say } from '../../messages/input.js';
import type { Access } from '../access.js';

type Content = ReturnType<Host['readFile']>;

/** Config files are read again for each line, but `-` and `<(...)` can be read only once, and are kept here. */
export type Streams = Map<string, Content>;

/** What the loaders of one session have in common. */
export interface Loading {
  readonly limits: Partial<Limits> | undefined;
  readonly access: Access;
  readonly streams: Streams;
}

/** A loader for one line of a session, which keeps to the session's access. */
export class SessionLoader extends Loader {
  /** The line that was typed, unless the input is a file. */
  typed: Source | undefined;

  /** @param onFailure Is told when an input cannot be opened. */
  constructor(
    host: Host,
    sink: Sink,
    private readonly loading: Loading,
    private readonly onFailure?: () => void,
  ) {
    super(host, sink, loading.limits);
  }

  override open(input: string | TextInput, options: OpenOptions = {}): Source | undefined {
    const { from, sink = this.sink } = options;
    // The app's own config files, and those that they include, are the author's choice and stay readable.
    const isRefused = typeof input === 'string' && isSent(from) && !this.loading.access.files;
    // The path is not repeated, since a `~` in it has become the server's home folder.
    if (isRefused) sink.error('unreadable', say.filesAreOff(), from);
    const source = isRefused ? undefined : super.open(input, options);
    if (typeof input !== 'string') this.typed ??= source;
    if (!source) this.onFailure?.();
    return source;
  }

  protected override read(path: string): Content {
    const { streams } = this.loading;
    if (path !== '-' && !namesDescriptor(path)) return super.read(path);
    if (!streams.has(path)) streams.set(path, super.read(path));
    return streams.get(path);
  }
}
