import { ConfigBase } from '../config-base.js';
import type { Dialect } from '../dialect/dialect.js';
import { Scanner } from '../dialect/scanner.js';
import { DialectWriter } from '../dialect/writer.js';
import { readIni } from '../ini/reader.js';
import type { Format } from '../items.js';
import { reporterOf } from '../reporter.js';

const dialect: Dialect = { ...ConfigBase.ini.dialect, isPython: true };

/** INI as Python's configparser reads it. The differences are in `ini/values.ts`, where lines continue. */
export const python: Format & { readonly dialect: Dialect } = {
  name: 'python',
  dialect,
  read: (text, context) => readIni(new Scanner(text, dialect, reporterOf(context))),
  write: (items) => new DialectWriter(dialect).write(items),
};
