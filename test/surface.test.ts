import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { APP_FIELDS, GROUP_FIELDS, OPTION_FIELDS } from '../src/grammar/fields.js';
import { TYPES } from '../src/grammar/types.js';
import * as french from '../src/messages/french/index.js';
import { argvc, diagnosticCodes, node, parse, ROOT } from './support.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const flagsOf = (help) =>
  [...help.matchAll(/^ {2}(-\S+(?: --[\w-]+)?)/gm)].flatMap(([, term]) => term.match(/-[\w-]+/g));
const fieldsOf = (fields) =>
  Object.entries(fields).flatMap(([name, { fields: inner = {} }]) => [
    name,
    ...fieldsOf(inner).map((each) => `${name}.${each}`),
  ]);
const exportsOf = (entry) =>
  [...read(`src/${entry}index.ts`).matchAll(/export (?:type )?\{(.*?)\}/gs)].flatMap(([, names]) =>
    names.match(/\b(?!type\b)\w+/g),
  );

// Programs and files rely on each of these names. One may be added to surface.txt, but none may leave it.
test('the exports, flags, spec fields and codes are those on record', () => {
  const subcommands = argvc('--help')
    .stdout.split('Commands:')[1]
    .match(/^ {2}(?!help)\w+/gm)
    .map((name) => name.trim());
  const surface = {
    entry: Object.keys(JSON.parse(read('package.json')).exports),
    ...Object.fromEntries(
      ['', 'compile/', 'commander/', 'shell/'].map((entry) => [
        `export argvc/${entry}`.slice(0, -1),
        exportsOf(entry),
      ]),
    ),
    'export argvc/french': Object.keys(french),
    ...Object.fromEntries(
      subcommands.map((name) => [`argvc ${name}`, flagsOf(argvc([name, '--help']).stdout)]),
    ),
    'app flag': flagsOf(parse({ version: '1', config: {}, commands: { go: {} } }, '--help').text),
    'app field': fieldsOf(APP_FIELDS),
    'option field': fieldsOf(OPTION_FIELDS),
    'group field': fieldsOf(GROUP_FIELDS),
    type: Object.keys(TYPES),
    code: diagnosticCodes(),
  };
  const lines = Object.entries(surface).flatMap(([kind, names]) => names.map((name) => `${kind} ${name}`));
  expect(`${lines.sort().join('\n')}\n`).toBe(read('test/surface.txt'));
});

test('the built main entry point exports its public names alone, and the others share its classes', () => {
  const use = `import * as main from 'argvc'; import { toArgv } from 'argvc/compile';
    try { toArgv(main.readConfig('"a=b" = 1').items); } catch (error) { console.log(Object.keys(main).join(), error instanceof main.ArgvcError); }`;
  expect(node(['use.mjs'], { files: { 'use.mjs': use } }).stdout).toBe(
    'ArgvcError,ConfigBase,and,convert,defineApp,defineCommand,defineGroup,not,or,readConfig true\n',
  );
});
