import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { defineApp } from '../../src/index.js';
import { parse, ROOT } from '../support.js';

const folder = join(ROOT, 'src/messages');
const parts = await Promise.all(
  [...readFileSync(join(folder, 'catalogue.ts'), 'utf8').matchAll(/from '\.\/([\w-]+)\.js'/g)].map(
    async ([, name]) => (await import(join(folder, `${name}.ts`))).english,
  ),
);
/** A catalogue that has no letters, so that any English stands out. */
const dots = Object.fromEntries(parts.flatMap(Object.keys).map((kind) => [kind, () => '…']));
const german = { error: () => 'Fehler', unknownOption: ({ name }) => `unbekannte Option ${name}` };

test('messages replace some of the English', () => {
  expect(parse({ messages: german }, '--x').text).toBe('app: Fehler: unbekannte Option --x\n');
  expect(parse({ messages: german }, 'x').text).toBe('app: Fehler: unexpected argument "x"\n');
});

test.each([
  [{ LANG: 'de_AT.UTF-8' }, 'Fehler'],
  [{ LANG: 'de_DE', LC_ALL: 'C' }, 'error'],
  [{ LANG: 'fr_FR' }, 'error'],
  [{}, 'error'],
])('messages by language follow the locale %j', (env, heading) => {
  expect(parse({ messages: { de: german } }, '--x', { env }).text.split(': ')[1]).toBe(heading);
});

test.each(['--help', 'x --help', '--explain-config --n 1', '--config-template', '--n x', '--config x'])(
  'no English is left in the answer to %s',
  (line) => {
    const spec = {
      name: 'x',
      version: '1',
      style: 'git',
      messages: dots,
      config: { discover: true, profiles: true },
      examples: ['x'],
      options: { n: { type: 'int', min: 1, default: 1, env: 'N', excludes: ['m'] }, m: { list: 'table' } },
      groups: [{ title: 'G', maxOptions: 1, options: { c: { choices: ['a'], deprecated: true } } }],
      commands: { x: {} },
    };
    const { text } = parse(spec, line);
    expect(text).toContain('…');
    expect(text.replace(/--[\w-]+|\bhelp\b|\bkey\b|^ +\/etc.*/gm, '').match(/[a-z]{2,}/gi)).toBeNull();
  },
);

test('help.labels beats the catalogue', () => {
  const spec = {
    messages: { usageLabel: () => 'Aufruf', optionsLabel: () => 'Optionen' },
    help: { labels: { options: 'Flags' } },
  };
  expect(parse(spec, '-h').text).toBe('Aufruf: app [options]\n\nFlags:\n  -h, --help  Print this help\n');
});

test('a wording must be a function', () => {
  expect(() => defineApp({ name: 'app', messages: { error: 'Fehler' } })).toThrow(
    'messages: expected a table of functions',
  );
});

test('no two parts share a kind', async () => {
  const modules = await Promise.all(
    readdirSync(folder)
      .filter((file) => file.endsWith('.ts'))
      .map((file) => import(join(folder, file))),
  );
  const kinds = modules.flatMap(({ say, sayToAuthor }) => Object.keys({ ...say, ...sayToAuthor }));
  expect(kinds.filter((kind, index) => kinds.indexOf(kind) !== index)).toEqual([]);
});
