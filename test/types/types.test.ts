import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { typeCheck } from '../support.js';

test('types are inferred from the definition, and a misspelt field fails to compile', () => {
  expect(typeCheck({ 'inference.mts': readFileSync(new URL('inference.ts', import.meta.url), 'utf8') })).toBe(
    '',
  );
});

test('an app of 20 commands with 10 options each type-checks without strain', () => {
  const kinds = [
    '{ type: "int", default: 1 }',
    '{ choices: ["a", "b"] }',
    '{ list: true }',
    '{ type: ["int", "path"] }',
    '{ type: "bool" }',
  ];
  const options = Array.from({ length: 10 }, (_, n) => `o${n}: ${kinds[n % 5]}`).join(', ');
  const commands = Array.from(
    { length: 20 },
    (_, n) =>
      `c${n}: defineCommand({ options: { own${n}: {}, ${options} }, run: ({ values }) => values.o0 + 1 })`,
  );
  const source = `import { defineApp, defineCommand } from 'argvc';
    const { commands } = defineApp({ name: 'app', commands: { ${commands.join(',\n')} } }).parseOrExit();
    export const last: (string | undefined)[] = commands.map((command) => (command.name === 'c19' ? command.values.own19 : command.values.o1));`;
  const report = typeCheck({ 'large.mts': source }, ['--extendedDiagnostics']);
  expect(report).not.toContain('error');
  // The compiler gives up at five million.
  expect(Number(/Instantiations:\s+(\d+)/.exec(report)[1])).toBeLessThan(200_000);
});
