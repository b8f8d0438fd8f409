// Edits a file's content, and the file itself.
import { Sink } from '../diagnostics/sink.js';
import { type Document, type DocumentOptions, openDocument } from '../formats/document.js';
import { absolutePath } from '../host/paths.js';
import { isMissing, whyUnreadable } from '../host/system-error.js';
import { updateFile } from '../host/write.js';
import type { Loader } from '../input/loader.js';
import { say } from '../messages/input.js';
import type { Edit, Version } from './apply.js';
import type { Content } from './bytes.js';
import { load } from './editor.lazy.js';

/** One file's content while edits are made to it. An edit that cannot be made throws an `ArgvcError`. */
export class Editor {
  private version: Version;

  /** Throws if the content has an error: where the structure is lost, no edit is safe. */
  constructor(
    private readonly loader: Loader,
    private readonly name: string,
    content: Content,
    private readonly options: DocumentOptions,
  ) {
    const reading = loader.sink.trial();
    const version = this.read(content, reading);
    reading.throwIfFailed();
    this.version = version as Version;
  }

  get content(): Content {
    return this.version.content;
  }

  get document(): Document {
    return this.version.document;
  }

  private read(content: Content, sink: Sink): Version | undefined {
    const document = openDocument(this.loader.again(sink), { name: this.name, text: content }, this.options);
    return document && !sink.failed ? { content, document, warnings: sink.reports.length } : undefined;
  }

  apply(edit: Edit): void {
    const { sink } = this.loader;
    const reread = (content: Content): Version | undefined => this.read(content, new Sink(sink.secrets));
    this.version = load().applyEdit({ sink, reread }, this.version, edit) ?? this.version;
    sink.throwIfFailed();
  }
}

function contentOf({ host, limits, sink }: Loader, file: string): Content | undefined {
  try {
    return host.readFile(absolutePath(file, host), limits.size);
  } catch (error) {
    if (!isMissing(error)) sink.error('unreadable', say.cannotRead({ file, reason: whyUnreadable(error) }));
    sink.throwIfFailed();
    return undefined;
  }
}

export interface FileEdit extends DocumentOptions {
  /** Whether a file that does not exist yet is for its owner alone. */
  readonly isPrivate?: boolean | undefined;
}

/** Edits a file while other writers wait. A missing file is an empty one. Tells whether it was changed. */
export function editFile(
  loader: Loader,
  file: string,
  options: FileEdit,
  edit: (editor: Editor) => void,
): boolean {
  let isChanged = false;
  const change = (): [Content] | undefined => {
    const content = contentOf(loader, file) ?? '';
    const editor = new Editor(loader, file, content, options);
    edit(editor);
    isChanged = editor.content !== content;
    return isChanged ? [editor.content] : undefined;
  };
  updateFile(loader.host, file, change, options.isPrivate);
  return isChanged;
}
