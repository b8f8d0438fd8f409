// Each format against the program that owns it. The generators leave out the differences that docs/formats.md lists.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import dotenv from 'dotenv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convert } from '../../src/index.js';
import { anyText } from '../arbitraries.js';
import { folderWith } from '../support.js';
import { hasProgram, pairsOf } from './support.js';

const oneOf = (...texts) => fc.constantFrom(...texts);
const joined = (...parts) =>
  fc
    .tuple(...parts.map((part) => (typeof part === 'string' ? fc.constant(part) : part)))
    .map((all) => all.join(''));
const many = (part, maxLength = 5, minLength = 0) =>
  fc.array(part, { minLength, maxLength }).map((all) => all.join(''));
const blank = oneOf('', '', ' ', '\t', '  ');
const WORDS = ['a', 'Bc', '7', '1.50', 'true', 'é', '日本', '$X', '=', ':', ',', '/', '-', '%', '{', ')'];

/** Flat data that a format can write, as that format's text and the data. */
function written(to, wrap = (data) => data) {
  const data = fc.dictionary(oneOf('a', 'key', 'long-name'), anyText, { noNullPrototype: true });
  return fc.sample(data).flatMap((each) => {
    try {
      return [[convert(JSON.stringify(wrap(each)), { from: 'json', to }), each]];
    } catch (error) {
      expect(error.diagnostics[0].code).toBe('unwritable');
      return [];
    }
  });
}

/** Runs a program once on all the texts, each saved under its index, and returns what it prints. */
function ask(texts, program, args, files = {}) {
  const cwd = folderWith({ ...texts, ...files });
  return execFileSync(program, args(cwd), { cwd, encoding: 'utf8', maxBuffer: 2 ** 28 });
}

const ownReading = (format) => (text) => [text, Object.fromEntries(pairsOf(text, format))];

test('an env file reads as dotenv reads it', () => {
  const inside = (quote) =>
    many(
      oneOf(
        ...WORDS,
        ' ',
        '#',
        ' # ',
        '\n',
        '\\n',
        '\\r',
        '\\t',
        '\\\\x',
        `\\${quote}x`,
        '\n[s]\nx',
        'x"x',
        "x'x",
      ).filter((part) => part[0] === '\\' || !part.includes(quote)),
    );
  const quoted = oneOf('"', "'", '`').chain((quote) => joined(quote, inside(quote), quote));
  const bare = joined(oneOf(...WORDS, '[a, b]'), many(oneOf(...WORDS, ' ', ' ; ', '\\n', '"', "'")));
  const pair = joined(
    blank,
    oneOf('', 'export ', 'export\t'),
    oneOf('A', 'b_2', 'export', 'x.y', 'x-y'),
    oneOf('=', ' = ', ': '),
    fc.oneof(quoted, bare),
    oneOf('', ' ', ' # "c"', '\t#'),
  );
  const line = fc.oneof({ weight: 4, arbitrary: pair }, oneOf('', '# A=1', '  #', 'EMPTY=', 'EMPTY= # none'));
  fc.assert(
    fc.property(many(joined(line, oneOf('\n', '\r\n'))), (text) => {
      expect(Object.fromEntries(pairsOf(text, 'env'))).toEqual(dotenv.parse(text));
    }),
  );
});

test('dotenv reads an env file as it was written', () => {
  const cases = written('env');
  expect(cases.length).toBeGreaterThan(200);
  expect(cases.map(([text]) => [text, dotenv.parse(text)])).toEqual(cases);
  expect(cases.map(([text]) => text).map(ownReading('env'))).toEqual(cases);
});

const JAVA = `
import java.nio.file.*;
import java.util.*;
public class Load {
  static String json(String text) {
    StringBuilder out = new StringBuilder("\\"");
    for (char c : text.toCharArray()) out.append('\\\\').append(String.format("u%04x", (int) c));
    return out + "\\"";
  }
  public static void main(String[] args) throws Exception {
    for (int i = 0; Files.exists(Path.of("" + i)); i++) {
      Properties loaded = new Properties();
      loaded.load(Files.newBufferedReader(Path.of("" + i)));
      StringJoiner pairs = new StringJoiner(",", "{", "}");
      for (String key : loaded.stringPropertyNames()) pairs.add(json(key) + ":" + json(loaded.getProperty(key)));
      System.out.println(pairs);
    }
  }
}`;

test.skipIf(!hasProgram('javac', '-version'))(
  'properties read, and are written, as for java.util.Properties',
  { timeout: 60_000 },
  () => {
    const escapes = [
      '\\\\',
      '\\:',
      '\\=',
      '\\ ',
      '\\n',
      '\\t',
      '\\u00e9',
      '\\q',
      '\\#',
      '\\\n',
      '\\\n   ',
      '\\\r\n\t',
    ];
    const key = joined(oneOf('a', 'Bc', '\\!', 'é'), many(oneOf('a', '.', '.x', '#', '[0]', ...escapes), 3));
    const value = many(oneOf(...WORDS, ...escapes, ' ', '#', '!', 'x"', "x'", '[a]'));
    const pair = joined(blank, key, oneOf('=', ' = ', ':', ' ', '\t:\f', '= \\\n  '), value, 'z');
    const line = fc.oneof(
      { weight: 4, arbitrary: pair },
      oneOf('', '# c \\', ' ! c', 'alone', 'empty=', 'spaced = x  '),
    );
    const texts = fc.sample(many(joined(line, oneOf('\n', '\r\n', '\r'))));
    const cases = [...texts.map(ownReading('properties')), ...written('properties')];
    const printed = ask(
      cases.map(([text]) => text),
      'java',
      () => ['Load.java'],
      { 'Load.java': JAVA },
    );
    expect(cases).toEqual(
      printed
        .trim()
        .split('\n')
        .map((line, index) => [cases[index][0], JSON.parse(line)]),
    );
    expect(cases.map(([text]) => text).map(ownReading('properties'))).toEqual(cases);
  },
);

test.skipIf(!hasProgram('git', '--version'))('gitconfig reads, and is written, as for git config', () => {
  const escapes = ['\\\\', '\\"', '\\n', '\\t', '\\b', '\\\n', '\\\n  '];
  const quoted = joined('"', many(oneOf(...WORDS, ...escapes, ' ', '\t', '#', ' ; ')), '"');
  const value = many(fc.oneof(oneOf(...WORDS, ...escapes, ' ', "'", '[a]'), quoted));
  const pair = joined(blank, oneOf('a', 'long-name'), blank, '=', value, oneOf('', ' ', '#c', ' ; "c'));
  const header = oneOf('[core]', '[a.b]', '[a "B c"]', '[a "x.\\"\\\\\\y]"]', '[s] a = 1', ' [s] # c');
  const line = fc.oneof({ weight: 4, arbitrary: pair }, header, oneOf('', '; c \\', '#'));
  const texts = fc.sample(joined(header, '\n', many(joined(line, oneOf('\n', '\r\n')))));
  const writes = written('gitconfig', (s) => ({ s }));
  const all = [...texts, ...writes.map(([text]) => text)];
  const index = all.map((_, name) => `[include]\npath = ${name}\n`).join('');
  const printed = ask(
    all,
    'git',
    (cwd) => ['config', '--file', join(cwd, 'index'), '--includes', '--list', '--null'],
    { index },
  );
  const answers = [];
  for (const [, key, text] of printed.matchAll(/([^\n]*)\n([^\0]*)\0/g)) {
    if (key === 'include.path') answers.push([]);
    else answers.at(-1).push([key, text]);
  }
  expect(all.map((text) => [text, pairsOf(text, 'gitconfig')])).toEqual(
    all.map((text, at) => [text, answers[at]]),
  );
  expect(answers.slice(texts.length)).toEqual(
    writes.map(([, data]) => Object.entries(data).map(([key, text]) => [`s.${key}`, text])),
  );
});

const PYTHON = `
import configparser, json, sys
for name in range(int(sys.argv[1])):
    parser = configparser.RawConfigParser(strict=False)
    parser.optionxform = str
    parser.read(str(name), encoding='utf-8')
    print(json.dumps({f'{s}.{k}': v.lstrip('\\n') for s in parser.sections() for k, v in parser.items(s)}))
`;

test.skipIf(!hasProgram('python3', '--version'))("Python's files read as configparser reads them", () => {
  const text = (...more) =>
    joined(oneOf(...WORDS), many(oneOf(...WORDS, ' ', 'x;', 'x#', '\\x', 'x"', "x'", ...more)));
  const below = fc.oneof(
    text(' ; ', ' = '),
    oneOf('[x] y', '[x', "'tis", '"a" ; b', 'K=V', 'k: v', '', '# c', '; c'),
  );
  const pair = joined(
    oneOf('a', 'Long name', '*.py', 'x.y'),
    oneOf('=', ' = ', ':', ': '),
    fc.oneof(text(), oneOf('')),
    many(joined('\n', oneOf(' ', '\t', '    '), below), 3),
  );
  const header = oneOf('[tox]', '[testenv:py{38,39}]', '[mypy-a.*]', '[options.extras_require]');
  const line = fc.oneof({ weight: 4, arbitrary: pair }, header, oneOf('', '# c'));
  const texts = fc.sample(joined(header, '\n', many(joined(line, '\n'))));
  const printed = ask(texts, 'python3', () => ['-c', PYTHON, String(texts.length)]);
  expect(texts.map(ownReading('python'))).toEqual(
    printed
      .trim()
      .split('\n')
      .map((line, index) => [texts[index], JSON.parse(line)]),
  );
});
