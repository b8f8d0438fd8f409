// Edits a file's content, and the file itself.
import { Sink } from '../diagnostics/sink.js';
import { type Document, type DocumentOptions, openDocument } from '../formats/document.js';
import { absolutePath } from '../host/paths.js';
import { isMissing, whyUnreadable } from '../host/system-error.js';
import { updateFile } from '../host/write.js';
import type { Loader } from '../input/loader.js';
import { say } from '../messages/input.js';
import { applyEdit, type Edit, type Version } from './apply.js';
import type { Content } from './bytes.js';

function versionOf(
  loader: Loader,
  name: string,
  content: Content,
  options: DocumentOptions,
): Version | undefined {
  const document = openDocument(loader, { name, text: content }, options);
  const { failed, reports } = loader.sink;
  return document && !failed ? { content, document, warnings: reports.length } : undefined;
}

/** One file's content while edits are made to it. What cannot be done is reported to the loader's sink. */
export class Editor {
  private constructor(
    private readonly loader: Loader,
    private readonly options: DocumentOptions,
    private version: Version,
  ) {}

  /** Gives `undefined` for content that has an error: where the structure is lost, no edit is safe. */
  static open(loader: Loader, name: string, content: Content, options: DocumentOptions): Editor | undefined {
    const reading = loader.again(loader.sink.trial());
    const version = versionOf(reading, name, content, options);
    if (!version) loader.sink.addAll(reading.sink.reports);
    return version && new Editor(loader, options, version);
  }

  get content(): Content {
    return this.version.content;
  }

  get document(): Document {
    return this.version.document;
  }

  apply(edit: Edit): void {
    const { loader, options, version } = this;
    const reread = (content: Content): Version | undefined =>
      versionOf(loader.again(new Sink()), version.document.source.name, content, options);
    if (!loader.sink.failed)
      this.version = applyEdit({ sink: loader.sink, reread }, version, edit) ?? version;
  }
}

/** A missing file is an empty one. Gives `undefined` after reporting any other failure. */
function contentOf({ host, limits, sink }: Loader, file: string): Content | undefined {
  try {
    return host.readFile(absolutePath(file, host), limits.size) ?? '';
  } catch (error) {
    if (isMissing(error)) return '';
    sink.error('unreadable', say.cannotRead({ file, reason: whyUnreadable(error) }));
    return undefined;
  }
}

/** An editor of a file's content as it is now. Gives `undefined` after reporting why there is none. */
export function openFile(loader: Loader, file: string, options: DocumentOptions): Editor | undefined {
  const content = contentOf(loader, file);
  return content === undefined ? undefined : Editor.open(loader, file, content, options);
}

export interface FileEdit extends DocumentOptions {
  /** Whether a file that does not exist yet is for its owner alone. */
  readonly isPrivate?: boolean | undefined;
}

/** Edits a file while other writers wait, and writes it unless the sink has an error. Tells whether it did. */
export function editFile(
  loader: Loader,
  file: string,
  options: FileEdit,
  edit: (editor: Editor) => void,
): boolean {
  let isChanged = false;
  const change = (): [Content] | undefined => {
    const editor = openFile(loader, file, options);
    if (!editor) return undefined;
    const { content } = editor;
    edit(editor);
    isChanged = editor.content !== content && !loader.sink.failed;
    return isChanged ? [editor.content] : undefined;
  };
  updateFile(loader.host, file, change, options.isPrivate);
  loader.forget(file);
  return isChanged;
}
