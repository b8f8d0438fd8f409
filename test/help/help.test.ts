import { expect, test } from 'vitest';
import { defineApp } from '../../src/index.js';
import { fakeHost, parse } from '../support.js';

const spec = {
  description: 'Serves a folder.',
  footer: 'See the manual.',
  version: '1.0',
  options: {
    port: {
      names: '-p,--port',
      type: 'int',
      min: 1,
      max: 9,
      default: 8,
      env: 'PORT',
      description: 'Port to listen on',
    },
    key: { required: true, valueName: 'file', needs: ['port'] },
    pin: { secret: true, default: 'hunter2', group: 'Access' },
    trick: { hidden: true },
    dirs: { names: 'dirs', list: true },
  },
  groups: [
    {
      title: 'Output',
      maxOptions: 1,
      options: { color: { choices: ['on', 'off'], implicit: 'on' }, cache: { type: 'bool', default: true } },
    },
  ],
  commands: {
    serve: {
      aliases: ['s'],
      description: 'Start it\nAt length.',
      options: { r: { type: 'int', keyword: 'radius' } },
    },
    gc: { group: 'Upkeep' },
    debug: { hidden: true },
  },
};

test('help is grouped and wrapped, and shows defaults, choices, variables and requirements', () => {
  expect(
    parse(spec, '--help', { env: { COLUMNS: '60' } }).text,
  ).toBe(`Usage: app [options] --key <file> [dirs...] [command]

Serves a folder.

Arguments:
  [dirs...]

Options:
  -p, --port <int>     Port to listen on (range: 1 to 9;
                       default: 8; env: PORT)
  --key <file>         (required; needs: --port)
  -h, --help           Print this help
  --help-all           Print the help of every command
  --version            Print the version

Access:
  --pin <text>

Output:
  (give at most 1)
  --color [choice]     (choices: on, off)
  --cache, --no-cache  (default: true)

Commands:
  serve, s             Start it

Upkeep:
  gc

See the manual.
`);
});

test('a subcommand has its own help, and --help-all gives that of each visible one', () => {
  const usages = (line) => parse(spec, line).text.match(/^Usage: .*/gm);
  expect(usages('s -h')).toEqual(['Usage: app serve [options] [radius <int>]']);
  expect(usages('--help-all').map((line) => line.split(' ')[2])).toEqual(['[options]', 'serve', 'gc']);
});

test("help takes the terminal's width, unless the spec sets one", () => {
  const widest = (help) => {
    const { text } = defineApp({ name: 'app', ...spec, help }).parse(['-h'], {
      ...fakeHost(),
      stdout: { write() {}, columns: 44 },
    });
    return Math.max(...text.split('\n').map((line) => line.length));
  };
  expect(widest({})).toBeLessThanOrEqual(44);
  expect(widest({ width: 200 })).toBe(79);
});

test('help works beside a broken config file, a bad value and a missing option', () => {
  expect(
    parse({ ...spec, config: {} }, '--config a.toml -p x --zzz --help', { files: { 'a.toml': '[' } }),
  ).toMatchObject({ kind: 'output', warnings: [] });
});

test('names, labels and each part can be replaced, and subcommands inherit them', () => {
  const tag = (name) => (text) => `<${name} ${text.trim()}>`;
  const help = {
    ...{ names: '-?', allNames: false, labels: { usage: 'Emploi', options: 'Flags' } },
    ...{
      usage: tag('u'),
      description: tag('d'),
      section: tag('s'),
      footer: tag('f'),
      page: tag('p'),
      row: (_, { term }) => `[${term}]`,
    },
  };
  const { text } = parse({ help, footer: 'F', commands: { go: { description: 'D' } } }, 'go -?');
  expect(text).toBe('<p <u Emploi: app go [options]>\n\n<d D>\n\n<s Flags:\n[-?]>\n\n<f F>>');
});

test('the failure message can be replaced', () => {
  const help = { failure: (text, diagnostics) => `${text}${diagnostics.length} problem; try --help\n` };
  expect(parse({ help }, 'x').text).toBe('app: error: unexpected argument "x"\n1 problem; try --help\n');
});

test("descriptions follow the user's language", () => {
  const described = { description: { en: 'Hello', fr: 'Salut', 'fr-CA': 'Allo' } };
  const greetings = ['fr_CA.UTF-8', 'fr_BE', 'de_DE'].map(
    (LANG) => parse(described, '-h', { env: { LANG } }).text.split('\n')[2],
  );
  expect(greetings).toEqual(['Allo', 'Salut', 'Hello']);
});
