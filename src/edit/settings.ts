// Edits of a file that a spec describes. The spec finds the key, and checks the value as a run would.
import type { Document, DocumentOptions } from '../formats/document.js';
import { after, type MaybePending } from '../grammar/pending.js';
import { say } from '../messages/edit.js';
import { appSectionIn } from '../parse/app-section.js';
import { checkEveryValue } from '../parse/check-files.js';
import { ConfigFiles } from '../parse/config-files.js';
import type { ConfigInput } from '../parse/config-input.js';
import type { Context } from '../parse/context.js';
import { Parser } from '../parse/parser.js';
import { meaningOf, optionOf, Setting } from './by-spec.js';
import { type Editor, editFile, openFile } from './edit-content.js';
import { nameOf, stepsOfKey } from './key.js';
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
function check(context: Context, file: SettingsFile, document: Document, key: string): MaybePending<void> {
  const { program, loader, mode, sink } = context;
  const trial = new Parser(program, loader.again(sink.trial()), { ...mode, partial: true, skipsEnv: true });
  const extents = extentsAt(document, settingIn(context, file, document, key).path);
  return after(checkEveryValue(trial, new ConfigFiles(trial, [{ ...file, input: document }])), () => {
    for (const report of trial.sink.reports) {
      const { source, start = 0 } = report.at ?? {};
      // The place is left out, as it is in text that may never be written.
      if (source === document.source && extents.some((own) => start >= own.start && start <= own.end))
        sink.addAll([{ ...report, at: undefined, note: undefined }]);
    }
  });
}

/** The keys that some words set. A table option takes `name=value` words, as it does on a command line. */
function assignmentsOf(
  { program }: Context,
  key: string,
  words: readonly string[],
): [string, readonly string[]][] {
  const { name, rest } = meaningOf(program, stepsOfKey(key));
  const pairs = words.map((word) => /^([^=]+)=(.*)$/s.exec(word));
  if (name?.option.list !== 'table' || rest.length > 0 || !pairs.every((pair) => pair !== null))
    return [[key, words]];
  return pairs.map(([, entry = '', value = '']) => [`${key}.${nameOf([entry])}`, [value]]);
}

function apply(
  context: Context,
  file: SettingsFile,
  editor: Editor,
  key: string,
  words?: readonly string[],
): void {
  for (const edit of settingIn(context, file, editor.document, key).edits(words)) editor.apply(edit);
}

/** Sets a key to some words. Reports it if the spec or the file refuses. */
export function setSetting(
  context: Context,
  file: SettingsFile,
  key: string,
  words: readonly string[],
): MaybePending<void> {
  const { program, loader, sink } = context;
  const { option, fault, isTable } = optionOf(program, key);
  if (fault || isTable) return sink.error('unknown-key', fault ?? say.keyIsTable({ key }));
  const edit = (editor: Editor): void => {
    for (const each of assignmentsOf(context, key, words)) apply(context, file, editor, ...each);
  };
  // The value is checked in a rehearsal, so that other writers do not wait for a slow check.
  const rehearsal = openFile(loader, file.input, file);
  if (rehearsal) edit(rehearsal);
  if (!rehearsal || sink.failed) return;
  return after(check(context, file, rehearsal.document, key), () => {
    if (!sink.failed) editFile(loader, file.input, { ...file, isPrivate: option?.secret }, edit);
  });
}

/** A key that the spec lacks can still be unset, since that is how such a file is mended. */
export function unsetSetting(context: Context, file: SettingsFile, key: string): void {
  const { program, loader, sink } = context;
  if (editFile(loader, file.input, file, (editor) => apply(context, file, editor, key)) || sink.failed)
    return;
  const { fault } = optionOf(program, key);
  if (fault) sink.error('unknown-key', fault);
  else sink.warn('suspicious', say.keyNotSet({ key, file: file.input, near: undefined }));
}
