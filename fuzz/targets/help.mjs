// The reader of help texts, and the spec that is made of what it read.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { convert, defineApp } from 'argvc';
import { partOf } from '../../scripts/parts.mjs';
import { unlessRefused } from '../checks.mjs';
import { dataOf } from '../reader.mjs';

// Only the command uses this module, so no entry point exports it.
const MODULE = 'learn/program.ts';
const { learnText } = createRequire(import.meta.url)(`../../dist/parts/${partOf(MODULE)}.cjs`).modules[
  MODULE
];

const PAGES = [
  `Usage: kiln [OPTION]... POT...
Fire each pot, and let it cool.

  -a, --all                  fire every pot; turn it off with --no-all
  -t, --heat=DEGREES         how hot (default: 900)
      --glaze[=WHEN]         WHEN is 'always', 'never', or 'auto'
      --[no-]lid             close the lid
  -O<level>                  effort
  -v                         say more; may be repeated
`,
  `usage: kiln [-h] [--size W H] [--tags TAG [TAG ...]] [--mode {slow,fast}]
            [--fan | --no-fan] {load,fire} ... pot

positional arguments:
  {load,fire}
    load (l)            put pots in
    fire                heat them
  pot                   which pot

options:
  --size W H            the shelf
  -m {slow,fast}, --mode {slow,fast}
                        the pace
`,
  `Fire pots in a kiln

Usage:
  kiln [flags]
  kiln [command]

Available Commands:
  load, ld    Put pots in
  help        Help about any command

Flags:
  -t, --tags strings    comma-separated labels (default [])
      --lid             close it (default true)
  -heat int
    \thow hot
`,
  `Usage: kiln [OPTIONS] <POT> [MORE]...

Arguments:
  <POT>  Which pot

Options:
  -c, --clay <KIND>...
          The clay

          Possible values:
          - red:   Earthenware
          - white: Porcelain
      --fan / --no-fan   Blow  [boolean] [default: true]
  --pace   How fast  [array] [choices: "slow", "fast"]
  --cone arg (=6)   The cone
╭─ Options ──────╮
│ *  --door  -d  TEXT  Which door [required] │
╰────────────────╯
`,
];
const MARKS = [
  ...'[]{}<>()|,=:/-!.\'"\n\t\b\u00a0\u202e',
  ...[
    '  ',
    '...',
    '--',
    ' -x',
    '--no-',
    '[no-]',
    ' N',
    '\n  ',
    '\n\n',
    '\x1b[1m',
    '\x1b]8;;',
    '😀',
    '__proto__',
  ],
  ...[
    'Usage: ',
    '\nCommands:\n',
    '\nOptions:\n',
    ' one of: a, b',
    ' or ',
    '--help',
    '--config',
    'constructor',
  ],
];

const learn = (text) => unlessRefused(() => learnText(text, 'kiln.txt'));

/** Every text in some data, keys included. */
const textsOf = (data) =>
  typeof data === 'object' ? Object.entries(data).flat().flatMap(textsOf) : [String(data)];

export default {
  covers: ['learn/reader/', 'learn/spec'],
  generate: ({ pick, damage }, earlier) => ({
    text: damage(earlier?.text ?? pick(PAGES), [...MARKS, pick(pick(PAGES).split(/^/m))]),
  }),
  run({ text }) {
    const spec = learn(text);
    if (!spec) return;
    assert.doesNotThrow(() => defineApp(spec), 'the learnt spec does not load');
    assert.doesNotMatch(
      textsOf(spec).join(' '),
      /[\p{Cc}\p{Cs}\u202a-\u202e]/u,
      'a control character got through',
    );
    const json = JSON.stringify(spec);
    for (const to of ['toml', 'yaml'])
      assert.deepEqual(
        dataOf(convert(json, { from: 'json', to }), { from: to }),
        JSON.parse(json),
        `${to} differs`,
      );
    if (/[^\t\n -~]/.test(text)) return;
    const coloured = text.replace(/--[a-z]+/g, '\x1b[1m$&\x1b[0m').replaceAll('\n', '\r\n');
    assert.deepEqual(learn(coloured), spec, 'colour and CRLF change the spec');
    // A name may be put together, as from `--[no-]lid`, but its letters come from the page.
    const names = Object.values(spec.options ?? {}).flatMap((option) => option.names.split(','));
    const letters = text.replace(/[^a-z]/gi, '').toLowerCase();
    const words = names.flatMap((name) => name.toLowerCase().match(/[a-z]+/g) ?? []);
    const invented = words.filter((word) => !letters.includes(word) && !['no', 'false'].includes(word));
    assert.deepEqual(invented, [], 'a name is not on the page');
  },
};
