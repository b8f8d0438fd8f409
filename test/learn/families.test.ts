// One small page in the manner of each kind of parser. The programs are made up.
import { expect, test } from 'vitest';
import { optionsOf } from './support.js';

test('getopt', () => {
  expect(
    optionsOf(
      'Usage: kiln [OPTION]... POT...',
      '  -g, --glaze=NAME      coat each pot with NAME',
      '      --vent[=WHEN]     open the vent',
      '  -q, --quiet, --hush   say nothing',
      '  -t MINUTES            hold the heat this long',
    ),
  ).toEqual(['-g,--glaze=V', '--vent[=V]', '-q,--quiet', '--hush', '-t V']);
});

test('argparse', () => {
  expect(
    optionsOf(
      'usage: kiln [-h] [--steps N [N ...]] [--shelf W H]',
      '',
      'options:',
      '  -h, --help            show this help message and exit',
      '  --steps N [N ...]',
      '  --marks [MARK ...]    marks to stamp',
      '  --shelf W H           size of the shelf',
      '  --lid, --no-lid',
      '  -c {soft,hard}, --clay {soft,hard}',
      '                        kind of clay',
      '  --log [LOG]',
    ),
  ).toEqual([
    '-h,--help',
    '--steps V (spread)',
    '--marks[ V] (spread)',
    '--shelf V V',
    '--lid,!--no-lid',
    '-c,--clay={soft,hard}',
    '--log[=V]',
  ]);
});

test('optparse', () => {
  expect(
    optionsOf('Options:', '  -p POT, --pot=POT  which pot', '  --skip=A,B,...     pots to leave out'),
  ).toEqual(['-p,--pot=V', '--skip=V (comma)']);
});

test('click', () => {
  expect(
    optionsOf(
      'Usage: kiln [OPTIONS]',
      '',
      'Options:',
      '  -c, --clay [soft|hard]     Kind of clay.',
      '  --fast / --gentle          How to heat.',
      '  -l, --lid / -L, --no-lid',
      '  --cone INTEGER RANGE       [1<=x<=10]',
      '  --at <FLOAT FLOAT>...      Place on the shelf.',
      '  --help                     Show this message and exit.',
    ),
  ).toEqual([
    '-c,--clay={soft,hard}',
    '--fast,!--gentle',
    '-l,--lid,!-L,!--no-lid',
    '--cone=V',
    '--at V V',
    '--help',
  ]);
});

test('typer', () => {
  expect(
    optionsOf(
      ' Usage: kiln [OPTIONS]',
      '╭─ Options ────────────────────────────────────────────────────────╮',
      '│ *  --heat  -t            FLOAT        Degrees [required]         │',
      '│    --clay                [soft|hard]  [default: soft]            │',
      '│    --lid       --no-lid               [default: lid]             │',
      '│    --fast      --gentle               [default: gentle]          │',
      '│    --help                             Show this message and exit.│',
      '╰──────────────────────────────────────────────────────────────────╯',
    ),
  ).toEqual(['--heat,-t=V', '--clay={soft,hard}', '--lid,!--no-lid', '--fast,!--gentle', '--help']);
});

test('clap', () => {
  expect(
    optionsOf(
      'Options:',
      '  -v, --verbose...',
      '          Say more',
      '',
      '      --clay <KIND>',
      '          Kind of clay',
      '',
      '          Possible values:',
      '          - soft: For cups',
      '          - hard: For tiles',
      '',
      '      --pot <NAME>...',
      '          Pots to fire [aliases: --jar]',
      '',
      '      --vent <WHEN>',
      '          [possible values: early, late]',
      '',
      '  -h, --help',
      '          Print help',
    ),
  ).toEqual([
    '-v,--verbose',
    '--clay={soft,hard}',
    '--pot,--jar=V (repeat)',
    '--vent={early,late}',
    '-h,--help',
  ]);
});

test('cobra', () => {
  expect(
    optionsOf(
      'Flags:',
      '  -h, --help                  help for kiln',
      '      --lid                   close the lid (default true)',
      '  -p, --pot strings           pots to fire',
      '      --vent string[="late"]  open the vent',
      '  -v, --verbose count         say more',
    ),
  ).toEqual(['-h,--help', '--lid (off by equals)', '-p,--pot=V (repeat)', '--vent[=V]', '-v,--verbose']);
});

test('cobra, with defaults in the terms', () => {
  expect(
    optionsOf('Options:', '    --lid=false:', '\tClose the lid.', '', '    -p, --pot=[]:', '\tPots to fire.'),
  ).toEqual(['--lid (off by equals)', '-p,--pot=V (repeat)']);
});

test("Go's flag", () => {
  expect(
    optionsOf('Usage of kiln:', '  -heat int', '    \tdegrees', '  -lid', '    \tclose it', '  -v\tsay more'),
  ).toEqual(['-heat V', '-lid', '-v']);
});

test('gflags', () => {
  expect(
    optionsOf(
      '  Flags from kiln.cc:',
      '    -top_heat (Degrees at the peak.) type: int32',
      '      default: 900',
      '    -lid (Close the lid.) type: bool default: true',
    ),
  ).toEqual(['-top_heat=V', '-lid (off by equals)']);
});

test('commander and cac', () => {
  expect(
    optionsOf(
      'Options:',
      '  -p, --pot <names...>  pots to fire',
      '  --vent [when]         open the vent',
      '  --clay <kind>         kind of clay (choices: "soft", "hard", default: "soft")',
      '  --no-lid              leave the lid off',
      '  --mark.* <text>       stamp a mark',
      '  -h, --help            display help for command',
    ),
  ).toEqual([
    '-p,--pot=V (repeat)',
    '--vent[=V]',
    '--clay={soft,hard}',
    '!--no-lid',
    '--mark=V',
    '-h,--help',
  ]);
});

test('yargs', () => {
  expect(
    optionsOf(
      'Options:',
      '      --lid    Close the lid                  [boolean]',
      '  -p, --pot    Pots to fire                     [array]',
      '      --clay   Kind of clay',
      '                     [string] [choices: "soft", "hard"]',
      '      --heat   Degrees                   [default: 900]',
      '      --other  Anything',
    ),
  ).toEqual([
    '--lid (off by prefix)',
    '-p,--pot=V (repeat)',
    '--clay={soft,hard}',
    '--heat=V',
    '--other[=V]',
  ]);
});

test('picocli', () => {
  expect(
    optionsOf(
      'Usage: kiln [-v] [--[no-]lid] [--shelf=<n> <n>] --clay=<kind>',
      '*     --clay=<kind>    Valid values: soft, hard',
      '      --[no-]lid       Close the lid',
      '      --shelf=<n> <n>  Size of the shelf',
      '  -v                   Say more',
    ),
  ).toEqual(['--clay={soft,hard}', '--lid,!--no-lid', '--shelf V V', '-v']);
});

test('CLI11', () => {
  expect(
    optionsOf(
      'Options:',
      '  -t,--heat INT:INT in [1 - 9] REQUIRED',
      '                              Degrees',
      '  --clay TEXT:{soft,hard}     Kind of clay',
      '  --lid,--no-lid{false} Excludes: --vent',
      '  --shelf INT x 2             Size of the shelf',
      '  --pot TEXT ...              Pots to fire',
    ),
  ).toEqual(['-t,--heat V', '--clay {soft,hard}', '--lid,!--no-lid', '--shelf V V', '--pot V (repeat)']);
});

test('Boost', () => {
  expect(
    optionsOf(
      'Firing:',
      '  -t [ --heat ] arg (=900)  degrees',
      '  -q [ --quiet ]            say nothing',
      '  --vent [=arg(=1)]         open the vent',
    ),
  ).toEqual(['-t,--heat V', '-q,--quiet', '--vent[=V]']);
});

test('Ruby', () => {
  expect(
    optionsOf(
      'Usage: kiln [options]',
      '    -l, --[no-]lid                   Close the lid',
      '        --vent [WHEN]                Open the vent',
      '    -g, --glaze GLAZE,               Coat each pot',
      '        --coat',
    ),
  ).toEqual(['-l,--lid,!--no-lid', '--vent[ V]', '-g,--glaze V', '--coat V']);
});

test('types on lines of their own', () => {
  expect(
    optionsOf(
      'OPTIONS',
      '',
      '--lid',
      'Close the lid.',
      'type: boolean',
      '',
      '--marks',
      'Marks to stamp.',
      'one or more: dot, star/asterisk',
      '',
      '--logDir',
      'Specify a folder for the log.',
      '',
      '--cool',
      'Let the kiln cool.',
    ),
  ).toEqual(['--lid (off by space)', '--marks {dot,star,asterisk} (comma)', '--logDir V', '--cool']);
});
