// Edits of a file that a spec describes. The spec finds the key, and checks the value as a run would.
import type { Document, DocumentOptions } from '../formats/document.js';
import { appSectionIn } from '../parse/app-section.js';
import { checkEveryValue } from '../parse/check-files.js';
import { ConfigFiles } from '../parse/config-files.js';
import type { ConfigInput } from '../parse/config-input.js';
import type { Context } from '../parse/context.js';
import { Parser } from '../parse/parser.js';
import { optionOf, Setting } from './by-spec.js';
import type { Editor } from './edit-content.js';
import { extentsAt } from './show.js';

/** A file to edit, and how an app comes by it. */
export type SettingsFile = ConfigInput & DocumentOptions & { readonly input: string };

export function settingIn(
  { program }: Context,
  file: SettingsFile,
  document: Document,
  key: string,
): Setting {
  const { section, index } = appSectionIn(program, file.input, file);
  const name = section !== undefined && index !== undefined ? `${section}[${index}]` : section;
  return new Setting(program, document, name, key);
}

/** Reports what a run would say of one key. The file's other faults are no reason to refuse it. */
function check(context: Context, file: SettingsFile, document: Document, { path }: Setting): void {
  const { program, loader, sink } = context;
  const trial = new Parser(program, loader.again(sink.trial()), { partial: true, skipsEnv: true });
  checkEveryValue(trial, new ConfigFiles(trial, [{ ...file, input: document }]));
  const extents = extentsAt(document, path);
  for (const report of trial.sink.reports) {
    const { source, start = 0 } = report.at ?? {};
    // The place is left out, as it is in text that may never be written.
    if (source === document.source && extents.some((extent) => start >= extent.start && start <= extent.end))
      sink.addAll([{ ...report, at: undefined, note: undefined }]);
  }
}

/** Sets a key to some words, or with none given unsets it. Reports it if the spec or the file refuses. */
export function editSetting(
  context: Context,
  file: SettingsFile,
  editor: Editor,
  key: string,
  words?: readonly string[],
): void {
  const { program, sink } = context;
  const { content } = editor;
  const { fault } = optionOf(program, key);
  if (fault && words) sink.error('unknown-key', fault);
  const setting = settingIn(context, file, editor.document, key);
  for (const edit of setting.edits(words)) editor.apply(edit);
  if (sink.failed) return;
  if (words) check(context, file, editor.document, settingIn(context, file, editor.document, key));
  // A key that the spec lacks can still be unset, since that is how such a file is mended.
  else if (fault && editor.content === content) sink.error('unknown-key', fault);
}
