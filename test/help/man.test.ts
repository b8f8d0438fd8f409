import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { manPage } from '../../src/manual/man.js';
import { manualOf } from '../../src/manual/manual.js';
import { plainKeys } from '../../src/parse/keys.js';
import { compileProgram } from '../../src/parse/program.js';
import { argvc } from '../support.js';

const pageOf = (spec) => manPage(manualOf(compileProgram(spec), plainKeys, 'en'), '2024-02-29');
const mandoc = (page, ...flags) => spawnSync('mandoc', flags, { input: page, encoding: 'utf8' });
const lint = (page) => mandoc(page, '-Tlint').stdout;
/** The page as a reader sees it, less the backspaces that make letters bold. */
const shown = (page) => mandoc(page, '-Tutf8', '-Owidth=400').stdout.replace(/.[\b]/g, '');

const SPEC = {
  name: 'web',
  version: '2',
  description: 'Serves files.\n\nIt is small.',
  envPrefix: 'WEB',
  envArgs: ['WEB_ARGS'],
  config: { discover: true, files: ['site.toml'], env: 'WEB_CONFIG' },
  examples: ['web serve .', { command: "web serve \\\n  'my site'", description: 'Serve a site' }],
  options: {
    token: { secret: true, default: 'hunter2', description: 'The key' },
    trace: { hidden: true },
  },
  commands: {
    serve: { options: { root: { names: 'root', required: true, env: false } } },
    debug: { hidden: true },
  },
};

test('a small app has a small page', () => {
  expect(pageOf({ name: 'ls-x', description: 'Lists.', options: { n: { names: '-n,--name' } } })).toBe(
    String.raw`.TH LS-X 1 2024-02-29 "ls\-x"
.nh
.ad l
.SH "NAME"
ls\-x \- Lists.
.SH "SYNOPSIS"
\fBls\-x\fR \fI[options]\fR
.SH "DESCRIPTION"
Lists.
.SH "OPTIONS"
.TP
\fB\-n\fR, \fB\-\-name\fR \fI<text>\fR
.TP
\fB\-h\fR, \fB\-\-help\fR
Print this help
.SH "CONFIG KEYS"
.TP
\fBname\fR \fB=\fR \fI<text>\fR
`,
  );
});

test('nothing hidden or secret is on the page', () => {
  expect(pageOf(SPEC)).not.toMatch(/hunter2|trace|debug/i);
});

test('an output named .1 gets a man page, dated by SOURCE_DATE_EPOCH', () => {
  const run = (epoch) =>
    argvc('docs --spec s.json -o web.1', {
      files: { 's.json': '{"name":"web"}' },
      env: { SOURCE_DATE_EPOCH: epoch },
    });
  expect(readFileSync(join(run('86400').cwd, 'web.1'), 'utf8')).toMatch(/^\.TH WEB 1 1970-01-02 /);
  expect(run('soon')).toMatchObject({ status: 2, stderr: expect.stringContaining('SOURCE_DATE_EPOCH') });
});

describe.skipIf(mandoc('').error)('by mandoc', () => {
  test('the page has examples, variables and files', () => {
    const page = pageOf(SPEC);
    expect(lint(page)).toBe('');
    const text = shown(page);
    expect(text.match(/^[A-Z ]*[A-Z]$/gm).filter((line) => !line.startsWith(' '))).toEqual(
      'NAME,SYNOPSIS,DESCRIPTION,OPTIONS,COMMANDS,CONFIG FILES,CONFIG KEYS,WEB SERVE,ENVIRONMENT,FILES,EXAMPLES'.split(
        ',',
      ),
    );
    expect(text.match(/^ +WEB_\w+$/gm).map((line) => line.trim())).toEqual([
      'WEB_TOKEN',
      'WEB_TOKEN_FILE',
      'WEB_CONFIG',
      'WEB_ARGS',
    ]);
    expect(text).toMatch(/\$XDG_CONFIG_HOME\/web\/config\.\*\n.*\.webrc.*site\.toml/s);
    expect(text).toContain("       Serve a site\n           web serve \\\n             'my site'\n");
  });

  test.each(['.so other.1', "'br", 'a \\ b \\fBc\\fR \\" d \\*(x', '"a" `b` ~c ^d --e', 'été 日本 🙂'])(
    '%s stays text',
    (text) => {
      const page = pageOf({
        name: 'a',
        footer: `x\n${text}`,
        examples: [text],
        options: { o: { description: text } },
      });
      expect(page).toMatch(/^[\n -~]*$/);
      // The footer, the example, the option and its key.
      expect(shown(page).split(text)).toHaveLength(5);
    },
  );

  test('any text gives a page that lint passes', () => {
    const pieces = [
      ...' \t\n\r\0\x1b."\'\\-<>[],é日🙂\u00a0\uffff\ud800',
      '\n\n',
      '...',
      '.SH x',
      'long words '.repeat(9),
    ];
    const text = fc.string({ unit: fc.constantFrom(...pieces), maxLength: 8 });
    const word = text.filter((each) => each !== '');
    const option = fc.record({
      description: text,
      valueName: word,
      group: word,
      default: text,
      env: fc.constant('A'),
    });
    const command = {
      description: text,
      footer: text,
      examples: fc.array(fc.record({ command: word, description: text }), { maxLength: 2 }),
      options: fc.record({ a: option }),
    };
    const spec = fc.record({
      ...command,
      name: word,
      version: text,
      config: fc.record({ files: fc.array(text, { maxLength: 2 }) }),
      commands: fc.record({ '.é"\\': fc.record(command) }),
    });
    fc.assert(
      fc.property(spec, (each) => void expect(lint(pageOf(each))).toBe('')),
      { seed: 16, numRuns: 60 },
    );
  });
});
