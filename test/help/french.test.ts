import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { and, convert, defineApp, or } from '../../src/index.js';
import { french } from '../../src/messages/french/index.js';
import { errors, fakeHost, node, parse, ROOT } from '../support.js';

const folder = join(ROOT, 'src/messages');
const partNames = [
  ...readFileSync(join(folder, 'catalogue.ts'), 'utf8').matchAll(/from '\.\/([\w-]+)\.js'/g),
].map(([, name]) => name);
const english = Object.assign(
  {},
  ...(await Promise.all(partNames.map(async (name) => (await import(join(folder, `${name}.ts`))).english))),
);
const kindsWhere = (holds) => Object.keys(english).filter((kind) => holds(english[kind], french[kind]));

/** Words a message with each fact a list of its own name twice, which also passes for text. */
function sample(wording) {
  const read = new Set();
  const text = wording(new Proxy({}, { get: (_, name) => read.add(name) && [name, name] }));
  return { text, read };
}

test('the French has every kind that the English has, and no other', () => {
  expect(Object.keys(english).length).toBeGreaterThan(300);
  expect(Object.keys(french).sort()).toEqual(Object.keys(english).sort());
});

test('the French reads every fact that the English reads', () => {
  expect(kindsWhere((en, fr) => [...sample(en).read].some((fact) => !sample(fr).read.has(fact)))).toEqual([]);
});

test('only words that both languages share are the same', () => {
  const same = kindsWhere((en, fr) => String(sample(en).text) === String(sample(fr).text));
  expect(same.sort().join(' ')).toBe(
    'argumentsLabel conversionsLabel descriptionHeading envLabel inProfile note optionsLabel placeholder synopsisHeading systemFault',
  );
});

test('the parts outside the catalogue are those of the argvc command and of specs', () => {
  const others = readdirSync(folder)
    .map((file) => file.replace('.ts', ''))
    .filter((name) => !partNames.includes(name));
  expect(others.sort().join(' ')).toBe('catalogue cli french jobs learn message phrases spec');
});

test.each([
  ['--prot 1', 'option inconnue « --prot » ; vouliez-vous dire « --port » ?'],
  ['--port 0', '--port : il faut de 1 à 99, et non « 0 »'],
  ['--pin x', '--pin : il faut un entier, et non ***'],
  ['--name x', '--name : la valeur « x » est refusée : a, ou b'],
  ['--config none.toml', "impossible de lire « none.toml » : ce fichier n'existe pas"],
  ['--config a.toml', 'a.toml:1:8 il faut une valeur ; écrivez "" pour une valeur vide'],
  ['--config a.yaml', "a.yaml:2:1 le YAML s'indente avec des espaces, et ceci est une tabulation"],
])('%s is refused in French', (line, message) => {
  const spec = {
    messages: french,
    config: {},
    options: {
      port: { type: 'int', min: 1, max: 99 },
      pin: { type: 'int', secret: true },
      name: {
        check: and(
          or(
            () => 'a',
            (text) => text === 'y' || 'b',
          ),
        ),
      },
    },
  };
  expect(errors(spec, line, { files: { 'a.toml': 'port = ', 'a.yaml': 'a:\n\tb: 1' } })).toEqual([message]);
});

test('a refusal that a handler lets through is in French', async () => {
  const host = fakeHost();
  const app = defineApp({
    name: 'app',
    messages: french,
    run: () => convert('', { from: 'toml', to: 'x' }),
  });
  await app.main([], host);
  expect(host.printed.stderr).toMatch(/^app: erreur: format inconnu « x » ; utilisez toml, /);
});

test('help names values in French', () => {
  const spec = { messages: { fr: french }, options: { root: { type: 'path' }, wait: { type: 'duration' } } };
  expect(parse(spec, '-h', { env: { LANG: 'fr_BE' } }).text).toMatch(/--root <chemin>.*--wait <durée>/s);
});

test('so does the help of the config command', () => {
  const spec = { messages: french, config: { discover: true, command: true } };
  expect(parse(spec, 'config -h').text).toContain('--config <fichier>');
});

test.each([
  ['', false],
  ["import 'argvc/french';", true],
])('after %j, whether French is loaded is %s', (line, isLoaded) => {
  const use = `import { createRequire } from 'node:module'; import { defineApp } from 'argvc'; ${line}
    defineApp({ name: 'app' }).parse(['--x']);
    console.log(Object.keys(createRequire(import.meta.url).cache).some((path) => path.endsWith('french.cjs')));`;
  expect(node(['use.mjs'], { files: { 'use.mjs': use }, env: { LANG: 'fr_FR' } }).stdout).toBe(
    `${isLoaded}\n`,
  );
});
