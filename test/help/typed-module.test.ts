import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { argvc, node, ROOT } from '../support.js';

const TRICKY = '*/ throw 1; /* `${x}` "\\ \u2028 \n</script>';

const SPEC = JSON.stringify({
  name: 'web',
  description: TRICKY,
  options: {
    port: { type: 'int', default: 80, description: TRICKY },
    level: { choices: ['a', TRICKY] },
    speed: { type: 'int', map: { slow: 1, fast: 9 }, required: true },
  },
  groups: [{ options: { 'dry-run': { type: 'bool' } } }],
  commands: {
    serve: {
      options: {
        port: { type: 'path' },
        rows: { type: ['int', { choices: ['x', 'y'] }], list: 'nested' },
        sizes: { type: 'size', list: 'table' },
        big: { type: 'bigint', list: true, choices: [1, 2] },
      },
      commands: { '2-now': { description: TRICKY } },
    },
    'serve-2': { commands: { now: {} } },
  },
});

const USE = `
import { createApp, type ServeValues, type Values } from './app.mjs';

type Same<A, B> = [A, B] extends [B, A] ? true : false;
export const checks: [
  Same<Values, { port: number; level: 'a' | ${JSON.stringify(TRICKY)} | undefined; speed: 1 | 9; 'dry-run': boolean }>,
  Same<ServeValues, { port: string | undefined; rows: [number, 'x' | 'y'][][]; sizes: Record<string, number>; big: (1n | 2n)[] }>,
] = [true, true];

const app = createApp({
  rules: [({ values }) => values.port > 0],
  commands: {
    serve: {
      run: ({ values, parentValues }) => console.log(values.port?.length, parentValues.port.toFixed(1)),
      commands: { '2-now': { run: ({ parentValues }) => console.log(parentValues.port?.toUpperCase(), parentValues.speed) } },
    },
  },
});
// @ts-expect-error There is no such command.
createApp({ commands: { srve: {} } });
// @ts-expect-error There is no such value.
createApp({ run: ({ values }) => values.prot });

const parsed = app.parse(['--speed', 'slow', '--level', ${JSON.stringify(TRICKY)}]);
if (parsed.kind === 'ok') console.log(parsed.values.port.toFixed(), parsed.values.level?.length);
await app.main(['--speed', 'fast', 'serve', '--port', 'abc', '2-now']);
`;

/** Compiles a folder's modules as a strict project would. */
function compileIn(cwd, files) {
  const compilerOptions = {
    ...{
      strict: true,
      exactOptionalPropertyTypes: true,
      noUnusedLocals: true,
      module: 'nodenext',
      target: 'es2022',
    },
    ...{ skipLibCheck: true, types: ['node'], typeRoots: [join(ROOT, 'node_modules/@types')] },
  };
  writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
  return node([join(ROOT, 'node_modules/typescript/bin/tsc')], { cwd });
}

test('the module types each handler, runs it, and keeps the text of the spec as text', () => {
  const { cwd, stderr } = argvc('types --spec s.json -o app.mts', {
    files: { 's.json': SPEC, 'use.mts': USE },
  });
  expect(stderr).toBe('');
  expect(compileIn(cwd, ['use.mts'])).toMatchObject({ status: 0, stdout: '' });
  expect(node(['use.mjs'], { cwd })).toMatchObject({
    stdout: `80 ${TRICKY.length}\n3 80.0\nABC 9\n`,
    stderr: '',
  });
});

test('a fault in the spec is located, and nothing is printed', () => {
  const result = argvc('types --spec s.toml', { files: { 's.toml': '[options.a]\ntype = "itn"' } });
  expect(result).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/^s\.toml:2:8: error: /),
  });
});

test('a module is refused without being run', () => {
  expect(argvc('types --spec s.mjs', { files: { 's.mjs': 'console.log("ran")' } })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: 'argvc: error: "s.mjs" is a module, which has its types; give a spec file\n',
  });
});
