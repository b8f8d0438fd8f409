import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { toArgv } from '../../src/compile/index.js';
import { defineApp } from '../../src/index.js';
import { errors, fakeHost, ok, parse } from '../support.js';

const LIBRARIES = {
  zod: {
    even: z.number().refine((n) => n % 2 === 0, 'must be even'),
    url: z.url().transform((text) => new URL(text)),
    span: z.tuple([z.number(), z.number()]).transform(([from, to]) => ({ from, to })),
    level: z.boolean().transform((on) => (on ? 'loud' : 'quiet')),
    late: z.string().transform(async (text) => text.length),
  },
  valibot: {
    even: v.pipe(
      v.number(),
      v.check((n) => n % 2 === 0, 'must be even'),
    ),
    url: v.pipe(
      v.string(),
      v.url(),
      v.transform((text) => new URL(text)),
    ),
    span: v.pipe(
      v.tuple([v.number(), v.number()]),
      v.transform(([from, to]) => ({ from, to })),
    ),
    level: v.pipe(
      v.boolean(),
      v.transform((on) => (on ? 'loud' : 'quiet')),
    ),
    late: v.pipeAsync(
      v.string(),
      v.transformAsync(async (text) => text.length),
    ),
  },
};

describe.each(Object.entries(LIBRARIES))('%s', (_, { even, url, span, level, late }) => {
  const spec = {
    config: {},
    options: {
      n: { type: 'int', check: even },
      urls: { list: true, check: url },
      home: { check: url, default: 'http://h/' },
      span: { type: ['int', 'int'], check: span },
      verbose: { type: 'bool', check: level },
    },
  };
  const line = '--n 2 --urls http://a http://b --span 1 5 --verbose';
  const values = {
    n: 2,
    urls: [new URL('http://a'), new URL('http://b')],
    home: new URL('http://h'),
    span: { from: 1, to: 5 },
    verbose: 'loud',
  };

  test('an issue is reported at its value', () => {
    expect(errors(spec, '--config a.toml', { files: { 'a.toml': 'n = 3' } })).toEqual([
      'a.toml:1:5 n: "3" is refused: must be even',
    ]);
  });

  test('the value is the output, also of a default and of a flag that is off', () => {
    expect(ok(spec, line).values).toEqual(values);
    expect(ok(spec).values).toEqual({ urls: [], home: values.home, verbose: 'quiet' });
  });

  test('a printed config and toArgv give the input, which reads back', () => {
    const { text } = parse(spec, `${line} --print-config`);
    expect(text).toBe('n = 2\nurls = ["http://a", "http://b"]\nspan = [1, 5]\nverbose = true\n');
    expect(ok(spec, '--config a.toml', { files: { 'a.toml': text } }).values).toEqual(values);
    expect(ok(spec, toArgv(ok(spec, line))).values).toEqual(values);
  });

  test('an explanation shows the output', () => {
    expect(parse(spec, '--span 1 5 --explain-config').text).toMatch(
      /^span +\{"from":1,"to":5\} +command line$/m,
    );
  });

  test('an output that is a RegExp is explained by its source', () => {
    const options = { skip: { check: z.string().transform((text) => new RegExp(text)) } };
    expect(parse({ config: {}, options }, '--skip a+ --explain-config').text).toMatch(/^skip +"\/a\+\/" /m);
  });

  test('an async schema is awaited', async () => {
    const options = { x: { list: true, check: late }, y: { check: late, default: 'four' } };
    const result = await defineApp({ name: 'app', options }).parseAsync(['--x', 'a', 'bc'], fakeHost());
    expect([result.values, toArgv(result)]).toEqual([{ x: [1, 2], y: 4 }, ['--x=a', '--x=bc']]);
  });

  test('an issue does not give a secret away', () => {
    expect(errors({ options: { key: { secret: true, check: url } } }, '--key hunter2')).toEqual([
      '--key: *** is refused',
    ]);
  });
});
