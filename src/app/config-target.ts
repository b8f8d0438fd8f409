// Which file an app's `config` command edits.
import { isAbsolute, join } from 'node:path';
import { refusal } from '../diagnostics/diagnostic.js';
import type { SettingsFile } from '../edit/settings.js';
import { expandHome } from '../host/paths.js';
import { say } from '../messages/edit.js';
import { discoveredName } from '../parse/app-section.js';
import { type ConfigInput, selectFiles } from '../parse/config-input.js';
import type { Context } from '../parse/context.js';
import { Discovery, userFolder } from '../parse/discovery.js';
import type { Request } from '../parse/line.js';

function extensionOf({ program }: Context): string {
  return (
    program.config.format?.extensions?.find((each) => /^\.(?:toml|yaml|json|ini)$/.test(each)) ?? '.toml'
  );
}

function fileOf({ program }: Context, found: ConfigInput): SettingsFile {
  const { format, formats, strict } = program.config;
  const { input } = found;
  if (typeof input === 'string') return { ...found, input, format, formats, strict };
  // Discovery has read package.json or pyproject.toml, which is in its own format whatever the app's is.
  return { ...found, input: 'source' in input ? input.source.name : input.name };
}

/** The user's file, or where it would be made. Without discovery it is a default file in the home folder. */
export function userFile(context: Context): SettingsFile {
  const { program, host, loader } = context;
  const folder = program.config.discover ? userFolder(program, host) : undefined;
  const found =
    folder && (new Discovery(context).fileIn(folder) ?? join(folder, `config${extensionOf(context)}`));
  const listed = (program.config.files ?? [])
    .filter((file) => file.startsWith('~'))
    .map((file) => expandHome(file, host));
  const input = listed.findLast((file) => loader.exists(file)) ?? found ?? listed.at(-1);
  if (!input || !isAbsolute(input)) throw refusal('usage', say.noUserFile());
  return fileOf(context, { input, running: 'none' });
}

/** The file that is named, or else the project's, or where that would be made. */
export function projectFile(context: Context, requests: readonly Request[]): SettingsFile {
  const { program } = context;
  const { discover, files = [] } = program.config;

  const found = selectFiles(context, requests).inputs.findLast(
    ({ from, isUntrusted }) => from || isUntrusted,
  );
  if (found) return fileOf(context, found);
  const listed = files.findLast((file) => !file.startsWith('~') && !isAbsolute(file));
  const input = discover ? discoveredName(program) + extensionOf(context) : listed;
  if (input === undefined && files.some((file) => file.startsWith('~'))) return userFile(context);
  if (input === undefined) throw refusal('usage', say.noProjectFile());
  return fileOf(context, { input, running: 'none', isUntrusted: true, isShared: !discover });
}
