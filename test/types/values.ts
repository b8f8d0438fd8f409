// Type tests: this file must compile, and is never run.
import { defineApp, defineCommand, type ValueType } from 'argvc';
import * as v from 'valibot';
import { z } from 'zod';
import { typeOf } from './same.js';

const url: ValueType<URL> = { parse: (text) => new URL(text), format: String };
declare const text: string;
declare const maybe: string | undefined;
declare const amount: number;
const size = [80, 24];

export const defaults = defineApp({
  name: 'app',
  options: {
    asText: { type: 'int', default: '1_000' },
    anyText: { type: 'int', default: text },
    maybeText: { type: 'int', default: maybe },
    big: { type: 'bigint', default: 5 },
    far: { type: 'float', default: 'Infinity' },
    cache: { type: 'size', default: '2KiB' },
    on: { type: 'bool', default: 'yes' },
    level: { choices: ['info', 'warn'], default: 'info' },
    loose: { choices: ['info'], looseChoices: true, default: 'INFO' },
    code: { type: 'int', choices: [1, 2], default: amount },
    byName: { map: { slow: 1, fast: 9 }, default: 'slow' },
    byValue: { map: { slow: 1, fast: 9 }, default: 9 },
    at: { type: url, default: new URL('http://a') },
    atText: { type: url, default: 'http://a' },
    tags: { type: 'int', list: true, default: [1, '2'] },
    rows: { type: 'int', list: 'nested', default: [[1], []] },
    table: { type: 'duration', list: 'table', default: { a: '1s', b: 5 } },
    pair: { type: ['string', 'int'], default: ['a', 1] },
    screen: { type: ['int', 'int'], default: size },
    computed: { default: () => text },
    computedChoice: { choices: ['a', 'b'], default: () => 'a' },
    awaited: { type: 'int', default: async () => 1 },
    unsure: { default: () => maybe },
    color: { choices: ['auto', 'always'], implicit: 'always' },
  },
  run({ values }) {
    typeOf(values.anyText).is<number>();
    typeOf(values.maybeText).is<number | undefined>();
    typeOf(values.computed).is<string>();
    typeOf(values.computedChoice).is<'a' | 'b'>();
    typeOf(values.awaited).is<number>();
    typeOf(values.unsure).is<string | undefined>();
  },
});

// @ts-expect-error: text that is no number
defineCommand({ options: { a: { type: 'int', default: 'abc' } } });
// @ts-expect-error: a flag for a number
defineCommand({ options: { a: { type: 'int', default: true } } });
// @ts-expect-error: a number for text
defineCommand({ options: { a: { default: 5 } } });
// @ts-expect-error: text that is no flag
defineCommand({ options: { a: { type: 'bool', default: 'maybe' } } });
// @ts-expect-error: none of the choices
defineCommand({ options: { a: { choices: ['info', 'warn'], default: 'wran' } } });
// @ts-expect-error: none of the numbers
defineCommand({ options: { a: { type: 'int', choices: [1, 2], default: 3 } } });
// @ts-expect-error: no name in the map
defineCommand({ options: { a: { map: { slow: 1 }, default: 'fast' } } });
// @ts-expect-error: one value for a list
defineCommand({ options: { a: { list: true, default: 'a' } } });
// @ts-expect-error: a list for one value
defineCommand({ options: { a: { default: ['a'] } } });
// @ts-expect-error: a wrong item
defineCommand({ options: { a: { type: 'int', list: true, default: [1, 'x'] } } });
// @ts-expect-error: a tuple in the wrong order
defineCommand({ options: { a: { type: ['string', 'int'], default: [1, 'a'] } } });
// @ts-expect-error: a function that gives the wrong type
defineCommand({ options: { a: { type: 'int', default: () => true } } });
// @ts-expect-error: a number for a type of one's own
defineCommand({ options: { a: { type: url, default: 1 } } });
// @ts-expect-error: a wrong implicit value
defineCommand({ options: { a: { type: 'int', implicit: 'all' } } });
// @ts-expect-error: in a group
defineCommand({ groups: [{ options: { a: { type: 'int', default: 'abc' } } }] });
// @ts-expect-error: in a subcommand
defineCommand({ commands: { go: { options: { a: { type: 'int', default: 'abc' } } } } });
// @ts-expect-error: beside a handler and a check
defineCommand({ run: (c) => c, options: { a: { type: 'int', default: 'abc', check: (a) => a > 0 } } });

export const schemas = defineCommand({
  run({ values }) {
    typeOf(values).is<{
      level: 'a' | 'b';
      length: number | undefined;
      days: Date[];
      coerced: number;
      pair: [string, number] | undefined;
      point: { x: number } | undefined;
      free: string | undefined;
      about: boolean;
    }>();
  },
  options: {
    level: { check: z.enum(['a', 'b']), default: 'a' },
    length: { check: z.string().transform((word) => word.length), each: (n) => n.toFixed() },
    days: {
      list: true,
      check: v.pipe(
        v.string(),
        v.transform((day) => new Date(day)),
      ),
    },
    coerced: { check: z.coerce.number(), required: true },
    pair: { type: ['string', { check: z.coerce.number() }] },
    point: { type: ['int'], check: z.tuple([z.number()]).transform(([x]) => ({ x })) },
    free: { check: async (name) => name !== 'root' },
    about: { type: 'bool', prints: (on) => String(typeOf(on).is<boolean>()) },
  },
});

// @ts-expect-error: this schema would refuse every text
defineCommand({ options: { a: { check: z.number() } } });

// A version that is read at run time may be missing.
export const versioned = defineApp({ name: 'a', version: process.env.npm_package_version });
