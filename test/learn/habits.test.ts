import { describe, expect, it } from 'vitest';
import { optionsOf } from './support.js';

describe('rarer habits of a page', () => {
  it('reads long names that have a column of their own and no description', () => {
    expect(
      optionsOf(
        'kiln [OPTIONS] [FILES]',
        '  -c CONE     --cone=CONE',
        '              --shelf=N',
        '              --vent',
        '  -q          --quiet',
      ),
    ).toEqual(['-c,--cone=V', '--shelf=V', '--vent', '-q,--quiet']);
  });

  it('reads the names behind one that starts with a plus', () => {
    expect(optionsOf('  --lid         close it', '  +l, --no-lid  leave it open')).toEqual([
      '--lid,!--no-lid',
    ]);
  });

  it('reads names that share a value in braces', () => {
    expect(optionsOf('  {--hold|--soak} <time>', '        how long to wait')).toEqual([
      '--hold V',
      '--soak V',
    ]);
  });

  it('reads terms that are marked as code', () => {
    expect(
      optionsOf('USAGE `kiln [OPTIONS]`', '', '     `--lid`    close it', '  `--cone=<n>`    heat'),
    ).toEqual(['--lid', '--cone=V']);
  });

  it('takes an equals sign in the column of marks for no value', () => {
    expect(
      optionsOf('  --lid        = Close it.', '  --vent-slowly= Open it.', '  --log [<f>]  = Keep notes.'),
    ).toEqual(['--lid', '--vent-slowly', '--log[ V]']);
  });

  it('does not make a value optional because prose names its option later', () => {
    const rows = ['a', 'b', 'c', 'd'].map((letter) => `  --${letter}x <N>  a number`);
    expect(optionsOf(...rows, '', 'More:', '  --ax:  see the manual')[0]).toBe('--ax V');
  });

  it('keeps type tags that start left of the description', () => {
    expect(
      optionsOf(
        '  --lid     close it      [boolean]',
        '  --glazes  what to put on',
        '  [array] [default: ["ash","salt"]]',
      )[1],
    ).toBe('--glazes=V (repeat)');
  });

  it('reads a long name behind a row of dots', () => {
    expect(
      optionsOf(
        '  -l  ......  --lid',
        '                close it',
        '              --vent',
        '                open it',
      ),
    ).toEqual(['-l,--lid', '--vent']);
  });

  it('reads lines that only list options', () => {
    expect(optionsOf('Usage: kiln', '', 'Steps:', '    -dry -hold MINUTES -cool')).toEqual([
      '-dry',
      '-hold V',
      '-cool',
    ]);
  });

  it('reads two rows on a line, however short the first', () => {
    expect(
      optionsOf(
        '  -l   close                     -v   let air in',
        '  -c   heat to the next cone     -vv  let more in',
      ),
    ).toEqual(['-l', '-v', '-c', '-vv']);
  });

  it('reads a second name in parentheses', () => {
    expect(optionsOf('--cone <n>        (-c)', '      how hot')).toEqual(['--cone,-c V']);
  });

  it('reads a prefix that may be left out', () => {
    expect(optionsOf('  -l, --[top-]lid  close it', '  --[disable-]fan  blow')).toEqual([
      '-l,--top-lid',
      '--lid',
      '--fan,!--disable-fan',
    ]);
  });

  it('pairs short names with long ones in order', () => {
    expect(optionsOf('  -u -d --up --down  move the shelf')).toEqual(['-u,--up', '-d,--down']);
  });

  it('takes a value from a usage that repeats the option', () => {
    expect(
      optionsOf('Usage: kiln [--glaze <name> [--glaze <name> ...]]', '', '  --glaze  what to put on'),
    ).toEqual(['--glaze V']);
  });

  it('reads a rule that spells out a word of the usage', () => {
    expect(
      optionsOf('Usage: kiln [ OPTIONS ]', 'where  OPTIONS := { -a | -b |', '                    -c | -d }'),
    ).toEqual(['-a', '-b', '-c', '-d']);
  });

  it.each([
    ['-(, --begin  start a batch', '--begin'],
    ['--old-thermometer ignored', '--old-thermometer'],
    ['--vent=[on|off]  air', '--vent=V'],
    ['--vent=[NUM|ID]  air', '--vent[=V]'],
    ["--vent '<off>' or PATH", '--vent V'],
    ['--notes  path of the log', '--notes V'],
    ['--vent  let air in (Alias: --air)', '--vent,--air'],
    ['--pace  how it heats\n          [slow (default), fast]', '--pace {slow,fast}'],
  ])('reads %j', (row, option) => {
    expect(optionsOf('  --cone=N  heat', `  ${row}`)[1]).toBe(option);
  });
});
