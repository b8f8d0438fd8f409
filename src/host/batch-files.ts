// Reads a Windows batch file, to see whether it does no more than hand its arguments on to a program.
import { win32 } from 'node:path';
import { orNothing } from './disk.js';
import type { Host } from './host.js';

const LARGEST = 4096;

// npm's file finds its own folder, may choose an interpreter there or on the PATH, and has one command.
const NPM_START =
  '@ECHO off\nGOTO start\n:find_dp0\nSET dp0=%~dp0\nEXIT /b\n:start\nSETLOCAL\nCALL :find_dp0\n';
const NPM_CHOICE =
  /^IF EXIST "(.+)" \(\n.+\n\) ELSE \(\nSET "_prog=(.+)"\n(?:SET PATHEXT=.+\n)?\)\nendLocal & (?:.+ & )?"%_prog%"/;
const NO_EFFECT = /^(?:@?echo off|@?rem(?: .*)?|::.*)\n/gim;
// Words with nothing in them that cmd.exe would read, and then all the arguments.
const FORWARDS = /^@?((?:(?:"[^"%\n]*"|[^\s"%&|<>^()]+) +)+)%\*$/;
// cmd.exe has these built in, and would not run a program of the same name.
const BUILT_IN = /^@?(?:call|cd|copy|date|del|dir|echo|for|if|mkdir|move|rmdir|set|start|time|type) /i;
// Stands for the file's folder while the command is read. No file holds it.
const OWN_FOLDER = '\0';

/** A file's lines, trimmed and with no empty one. Empty if it is long, or would need its code page. */
function textOf(file: string, host: Host): string {
  const text = Buffer.from(orNothing(() => host.readFile(file, LARGEST)) ?? '').toString('latin1');
  if (text.length > LARGEST || /[^\t\r\n -~]/.test(text)) return '';
  return text
    .split('\n')
    .flatMap((line) => line.trim() || [])
    .join('\n');
}

/** The words that a batch file puts before its arguments, if that is all that it does. */
export function forwardedBy(file: string, host: Host): string[] | undefined {
  const placed = (word: string): string => word.replaceAll(OWN_FOLDER, () => `${win32.dirname(file)}\\`);
  // Without its extension, `node` could be a `node.js` in the working folder.
  const interpreter = (_: string, own: string, other: string): string =>
    `"${host.stat(placed(own)) ? own : other.replace(/^\w+$/, '$&.exe')}"`;
  const text = textOf(file, host);
  const body = text.startsWith(NPM_START)
    ? text.slice(NPM_START.length).replaceAll('%dp0%', '%~dp0')
    : text.replace(NO_EFFECT, '');
  const command = body.replace(/%~dp0\\?/gi, OWN_FOLDER).replace(NPM_CHOICE, interpreter);
  if (BUILT_IN.test(command)) return undefined;
  const words = FORWARDS.exec(command)?.[1]?.match(/"[^"]*"|\S+/g);
  return words?.map((word) => placed(word.replaceAll('"', '')));
}
