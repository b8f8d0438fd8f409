import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMPILERS, compileProject } from '../support.js';

const SLOW = 120_000;
const sources = Object.fromEntries(
  ['same.ts', 'inference.ts', 'handlers.ts', 'values.ts'].map((name) => [
    name,
    readFileSync(new URL(name, import.meta.url), 'utf8'),
  ]),
);

const MISTAKES = [
  ["defineApp({ name: 'a', optoins: {} })", "Did you mean to write 'options'?"],
  ["defineCommand({ options: { a: { type: 'int', requried: true } } })", "Did you mean to write 'required'?"],
  ['defineCommand({ run: (c) => c, options: { a: { defualt: 1 } } })', "Did you mean to write 'default'?"],
  ["defineCommand({ commands: { a: { descripton: '' } } })", "Did you mean to write 'description'?"],
  ["defineCommand({ groups: [{ options: {}, titel: '' }] })", "Did you mean to write 'title'?"],
  ['defineGroup({ options: { a: { secert: true } } })', "Did you mean to write 'secret'?"],
  [
    "defineGroup({ options: { a: { type: 'int', default: 'abc' } } })",
    "Type 'string' is not assignable to type 'number'.",
  ],
  [
    "defineGroup({ options: { a: { choices: ['info', 'warn'], default: 'wran' } } })",
    `Type '"wran"' is not assignable to type '"info" | "warn" | undefined'.`,
  ],
];

describe.each(COMPILERS)('%s, with the settings of tsc --init', { timeout: SLOW }, (compiler) => {
  test('infers values, and writes declarations that lose nothing', () => {
    const { report, cwd } = compileProject(compiler, sources, ['--types', 'node']);
    expect(report).toBe('');
    for (const name of ['handlers.d.ts', 'values.d.ts'])
      expect(readFileSync(join(cwd, name), 'utf8')).not.toMatch(/elided|node_modules/);
  });

  test('names each mistake in a spec, once', () => {
    const lines = [
      "import { defineApp, defineCommand, defineGroup } from 'argvc';",
      ...MISTAKES.map(([code]) => code),
    ];
    const { report } = compileProject(compiler, { 'a.ts': lines.join(';\n') });
    expect(report.trim().split('\n')).toEqual(MISTAKES.map(([, said]) => expect.stringContaining(said)));
  });
});
