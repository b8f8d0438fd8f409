import { say } from '../messages/input.js';
import { inWords, type Wordings } from '../messages/message.js';
import type { Diagnostic } from './diagnostic.js';
import { printable, widthOf } from './text.js';

export interface RenderOptions {
  /** Heads a diagnostic that has no file. */
  readonly program?: string | undefined;
  readonly color?: boolean;
  readonly wordings?: Partial<Wordings> | undefined;
}

const STYLES = { error: '1;31', warning: '1;33', place: '1', aside: '2' } as const;

/** Diagnostics as text, each headed `file:line:column: severity: message`. */
export function render(diagnostics: readonly Diagnostic[], options: RenderOptions = {}): string {
  const paint = (style: keyof typeof STYLES, text: string): string =>
    options.color ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text;
  const heading = (kind: 'error' | 'warning' | 'note'): string =>
    `${inWords(say[kind](), options.wordings)}:`;
  let text = '';
  for (const { severity, message, file, line, column, frame, notes } of diagnostics) {
    const place = file === undefined ? options.program : `${file}:${line}:${column}`;
    if (place !== undefined) text += `${paint('place', `${printable(place)}:`)} `;
    text += `${paint(severity, heading(severity))} ${message}\n`;
    if (frame) {
      const carets = paint(severity, '^'.repeat(Math.max(1, widthOf(frame.marked))));
      const gutter = paint('aside', `${' '.repeat(String(line).length)} |`);
      text += `  ${paint('aside', `${line} |`)} ${frame.before}${frame.marked}${frame.after}\n`;
      text += `  ${gutter} ${' '.repeat(widthOf(frame.before))}${carets}\n`;
    }
    for (const note of notes) text += `  ${paint('aside', heading('note'))} ${note}\n`;
  }
  return text;
}
