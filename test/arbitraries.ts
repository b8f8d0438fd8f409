import fc from 'fast-check';

const AWKWARD = [
  ...[
    '',
    ' ',
    '-x',
    '--',
    '++',
    '%%',
    '{}',
    '@f',
    'go',
    'true',
    'null',
    '007',
    '1',
    '-1',
    '[a]',
    '#c',
    '; c',
    'a=b',
    'a, b',
  ],
  ...[
    '"',
    "'",
    '`',
    '"""',
    '\\',
    ' \\',
    'C:\n',
    'C:\\new',
    'B"(x)"',
    '${X}',
    '$${',
    '\n',
    '\r',
    '\t',
    '\x01',
    '\x7f',
    '\u00a0',
    '\u2028',
    '\ufeff',
    '“a”',
  ],
];

/** Any Unicode, with a taste for what means something to a reader. */
export const anyText = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.array(fc.constantFrom(...AWKWARD), { maxLength: 3 }).map((parts) => parts.join('')),
  fc.string({ unit: 'binary', maxLength: 6 }),
  fc.string({ maxLength: 6 }),
);

/** Text that a process can get as an argument. */
export const argumentText = anyText.filter((text) => !text.includes('\0'));

export const anyDialect = fc.record(
  {
    base: fc.constantFrom('toml', 'ini'),
    comment: fc.constantFrom('%', '#', '!', '//'),
    valueSeparator: fc.constantFrom('=', ':', ' '),
    arrayBounds: fc.constantFrom('[]', '()', '<>'),
    arraySeparator: fc.constantFrom(',', '|', ' '),
    quotes: fc.constantFrom('"', '"\'', "'~"),
    parentSeparator: fc.constantFrom('.', '^'),
  },
  { requiredKeys: [] },
);
