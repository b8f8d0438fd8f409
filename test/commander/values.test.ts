import { describe, expect, it } from 'vitest';
import { withConfig } from '../../src/commander/index.js';
import { headlines, parseIn, VERSIONS, wholeNumber } from './support.js';

describe.each(VERSIONS)('file values on %s', (_, commander) => {
  const { Command, Option } = commander;
  const programWith = (options, config) =>
    withConfig(
      options.reduce((program, option) => program.addOption(option), new Command('app')),
      config,
    );

  /** The options after a parse with one TOML file. */
  function optsOf(options, toml, line = '', env = {}, config = {}) {
    const program = programWith(options, config);
    const { stderr } = parseIn({ 'a.toml': toml }, program, `--config @a.toml ${line}`.trim(), env);
    expect(stderr).toBe('');
    return program.opts();
  }
  const errorsOf = (options, toml) =>
    headlines(parseIn({ 'a.toml': toml }, programWith(options), '--config @a.toml').stderr);
  const port = () => new Option('--port <n>').argParser(wholeNumber(commander)).env('TEST_PORT');

  it('go through the parser, and have the source config', () => {
    const program = programWith([port()]);
    parseIn({ 'a.toml': 'port = "90"' }, program, '--config @a.toml');
    expect(program.opts()).toStrictEqual({ port: 90 });
    expect(program.getOptionValueSource('port')).toBe('config');
  });

  it('lose to variables and typed values without being parsed', () => {
    expect(optsOf([port()], 'port = "bad"', '', { TEST_PORT: '2' })).toEqual({ port: 2 });
    expect(optsOf([port()], 'port = "bad"', '--port 3', { TEST_PORT: '2' })).toEqual({ port: 3 });
  });

  it('beat variables under beatsEnv, and still lose to typed values', () => {
    expect(optsOf([port()], 'port = 1', '', { TEST_PORT: '2' }, { beatsEnv: true })).toEqual({ port: 1 });
    expect(optsOf([port()], 'port = 1', '--port 3', { TEST_PORT: '2' }, { beatsEnv: true })).toEqual({
      port: 3,
    });
  });

  it('call a parser once for each value that counts', () => {
    const seen = [];
    const record = (text) => seen.push(text);
    optsOf(
      [new Option('--a <v>').argParser(record), new Option('--b <v>').argParser(record)],
      'a = 1\nb = 2',
      '--b 3',
    );
    expect(seen).toEqual(['1', '3']);
  });

  it('meet a mandatory option', () => {
    expect(optsOf([port().makeOptionMandatory()], 'port = 1')).toEqual({ port: 1 });
  });

  it.each([
    ['color = false', false],
    ['color = true', true],
    ['no-color = true', false],
    ['no_color = false', true],
  ])('read %s as a negation would', (toml, color) => {
    expect(optsOf([new Option('--no-color')], toml)).toEqual({ color });
    expect(optsOf([new Option('--color'), new Option('--no-color')], toml)).toEqual({ color });
  });

  it('turn off a flag that is on by default', () => {
    expect(optsOf([new Option('--open').default(true)], 'open = false')).toEqual({ open: false });
  });

  it.each([
    ['cheese = true', 'MILD'],
    ['cheese = false', false],
    ['cheese = "true"', 'TRUE'],
    ['cheese = "blue"', 'BLUE'],
  ])('read %s for an optional value with a preset', (toml, cheese) => {
    const option = new Option('--cheese [kind]').preset('mild').argParser((text) => text.toUpperCase());
    expect(optsOf([option], toml)).toEqual({ cheese });
  });

  it('negate an option that takes a value', () => {
    const options = () => [new Option('--proxy <url>').default('p'), new Option('--no-proxy')];
    expect(optsOf(options(), 'proxy = false')).toEqual({ proxy: false });
    expect(optsOf(options(), 'no-proxy = true')).toEqual({ proxy: false });
    expect(optsOf(options(), 'proxy = "false"')).toEqual({ proxy: 'false' });
  });

  it('replace the default of a variadic, and are replaced by typed values or a variable', () => {
    const tag = () => [new Option('--tag <t...>').choices(['a', 'b', 'c']).default(['c']).env('TEST_TAG')];
    expect(optsOf(tag(), 'tag = ["a", "b"]')).toEqual({ tag: ['a', 'b'] });
    expect(optsOf(tag(), 'tag = []')).toEqual({ tag: [] });
    expect(optsOf(tag(), 'tag = ["a"]', '--tag b')).toEqual({ tag: ['b'] });
    expect(optsOf(tag(), 'tag = ["a"]', '', { TEST_TAG: 'b' })).toEqual({ tag: ['b'] });
  });

  it.each([
    ['with a default parameter', (text, all = []) => [...all, text], ['1', '2']],
    ['with no default', (text, all) => [...(all ?? []), text], ['1', '2']],
    ['that sums', (text, sum = 0) => sum + Number(text), 3],
  ])('feed a list to a collector %s', (_, parser, def) => {
    expect(optsOf([new Option('--def <d>').argParser(parser)], 'def = [1, 2]')).toEqual({ def });
  });

  it('leave alone the default of a collector that adds to it', () => {
    const defaults = ['d'];
    const push = (text, all) => all.push(text) && all;
    expect(optsOf([new Option('--def <d>').argParser(push).default(defaults)], 'def = ["a"]')).toEqual({
      def: ['d', 'a'],
    });
    expect(defaults).toEqual(['d']);
  });

  it.each([
    [
      'map',
      () => new Map([['d', 1]]),
      (text, all) => all.set(text, 1),
      new Map([
        ['d', 1],
        ['a', 1],
      ]),
    ],
    ['set', () => new Set(['d']), (text, all) => all.add(text), new Set(['d', 'a'])],
    ['object', () => ({ d: 1 }), (text, all) => Object.assign(all, { [text]: 1 }), { d: 1, a: 1 }],
  ])('leave alone a default %s too', (_, make, parser, def) => {
    const defaults = make();
    expect(optsOf([new Option('--def <d>').argParser(parser).default(defaults)], 'def = ["a"]')).toEqual({
      def,
    });
    expect(defaults).toEqual(make());
  });

  it('count a flag whose parser counts', () => {
    const verbose = () => [new Option('-v, --verbose').argParser((_, count) => count + 1).default(0)];
    expect(optsOf(verbose(), 'verbose = 3')).toEqual({ verbose: 3 });
    expect(optsOf(verbose(), 'verbose = false')).toEqual({ verbose: 0 });
    expect(errorsOf(verbose(), 'verbose = -1')).toEqual([
      'a.toml:1:11: error: verbose: expected 0 to 1000, got "-1"',
    ]);
  });

  it('reach a parser of one value whole, even as bare INI text', () => {
    const program = programWith([new Option('--only <names>').argParser((text) => text.split(','))]);
    parseIn({ 'a.ini': 'only = a b,c' }, program, '--config @a.ini');
    expect(program.opts()).toEqual({ only: ['a b', 'c'] });
  });

  it('refuse a list where only its last value would count', () => {
    for (const option of [
      port(),
      new Option('--port <n>'),
      new Option('--port <n>').argParser(Number.parseInt),
      new Option('--port <n>').argParser((text, _previous) => Number(text)),
    ])
      expect(errorsOf([option], 'port = [1, 2]')).toEqual([
        'a.toml:1:8: error: port: expected a single value, got a list',
      ]);
  });

  it('imply other values only when they are on', () => {
    const options = () => [new Option('--quiet').implies({ level: 'off' }), new Option('--level <l>')];
    expect(optsOf(options(), 'quiet = true')).toEqual({ quiet: true, level: 'off' });
    expect(optsOf(options(), 'quiet = false')).toEqual({ quiet: false });
    expect(optsOf(options(), 'quiet = true\nlevel = "all"')).toEqual({ quiet: true, level: 'all' });
  });

  describe('that conflict', () => {
    const options = () => [
      new Option('--gzip').conflicts('zstd'),
      new Option('--zstd').env('TEST_ZSTD'),
      new Option('--best').implies({ zstd: true }),
    ];

    it('are an error within one file', () => {
      expect(errorsOf(options(), 'gzip = true\nzstd = true')).toEqual([
        'a.toml:2:1: error: zstd cannot be used with gzip',
      ]);
      expect(errorsOf(options(), 'best = true\ngzip = true')).toEqual([
        'a.toml:2:1: error: gzip cannot be used with best',
      ]);
    });

    it('are no error when they are off', () => {
      expect(optsOf(options(), 'gzip = false\nzstd = true')).toEqual({ gzip: false, zstd: true });
      expect(optsOf(options(), 'gzip = false\nzstd = false')).toEqual({ gzip: false, zstd: false });
    });

    it('give way to what is typed, implied by that, or in a variable', () => {
      expect(optsOf(options(), 'gzip = true', '--zstd')).toEqual({ zstd: true });
      expect(optsOf(options(), 'gzip = true', '--best')).toEqual({ best: true, zstd: true });
      expect(optsOf(options(), 'best = true', '--gzip')).toEqual({ gzip: true });
      expect(optsOf(options(), 'gzip = true', '', { TEST_ZSTD: '' })).toEqual({ zstd: true });
    });

    it('give way to a later file', () => {
      const program = programWith(options());
      parseIn(
        { 'a.toml': 'zstd = true', 'b.toml': 'gzip = true' },
        program,
        '--config @a.toml --config @b.toml',
      );
      expect(program.opts()).toEqual({ gzip: true });
    });
  });

  it('are unset by null in a later file', () => {
    const program = programWith([port().default(80)]);
    parseIn(
      { 'a.toml': 'port = 1', 'b.json': '{"port": null}' },
      program,
      '--config @a.toml --config @b.json',
    );
    expect(program.opts()).toEqual({ port: 80 });
  });
});
