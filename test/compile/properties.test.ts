import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compile } from '../../src/compile/index.js';
import { shellLine } from '../../src/compile/shell-quote.js';
import { defineApp } from '../../src/index.js';
import { argumentText } from '../arbitraries.js';
import { fakeHost } from '../support.js';

const seen = [];
const run = ({ name, values }) => seen.push([name, values]);
const options = {
  n: { names: '-n', type: 'int' },
  tag: { list: true },
  fast: { type: 'bool' },
  rest: { names: 'rest', list: true },
};
const app = defineApp({
  name: 'app',
  options: { v: { names: '-v', type: 'count' } },
  run,
  commands: { go: { options, run }, stop: { run } },
});

test('a script line and the same words as a command line give the same result', async () => {
  const known = fc.constantFrom(
    'go',
    'go',
    'stop',
    '-v',
    '-n',
    '7',
    '--tag',
    '--tag=a',
    '--fast',
    '--',
    '++',
  );
  const word = fc.oneof(
    { weight: 4, arbitrary: known },
    { weight: 1, arbitrary: argumentText.filter((text) => !/[\r\n\x1a]/.test(text)) },
  );
  const counts = { lines: 0, run: 0 };
  await fc.assert(
    fc.asyncProperty(fc.array(word, { minLength: 1, maxLength: 6 }), async (words) => {
      const text = words
        .map(
          (each) =>
            `''${each
              .split("'")
              .map((part) => `'${part}'`)
              .join('"\'"')}`,
        )
        .join(' ');
      const script = compile(app, { name: 'a.cli', text }, { host: fakeHost() });
      const typed = app.parse(words, fakeHost());
      expect(script.diagnostics.map(({ message }) => message).sort()).toEqual(
        (typed.diagnostics ?? typed.warnings).map(({ message }) => message).sort(),
      );
      counts.lines++;
      if (typed.kind !== 'ok') return;
      counts.run++;
      expect(script.commands[0].argv).toEqual(words);
      await script.run();
      const fromScript = seen.splice(0);
      await app.main(words, fakeHost());
      expect(fromScript).toEqual(seen.splice(0));
    }),
  );
  expect(counts.run / counts.lines).toBeGreaterThan(0.15);
});

test('emitted lines deliver the same words through a real sh', () => {
  const word = fc.oneof(
    argumentText,
    fc.constantFrom('$(echo x)', '`echo x`', '*', '~', '~root', 'a=b', '=x', '!', '#', '&', '>f', '{a,b}'),
  );
  const lines = fc.sample(fc.array(word, { maxLength: 5 }));
  const script = `app() { for word; do printf '%s\\0' "$word"; done; printf 'END\\0'; }\n${lines.map((words) => shellLine(['app', ...words])).join('\n')}\n`;
  expect(execFileSync('sh', { input: script, encoding: 'utf8' }).split('\0').slice(0, -1)).toEqual(
    lines.flatMap((words) => [...words, 'END']),
  );
});

// Each is the text before the place of the error, and the text from there on.
const FAULTS = [
  ['', 'nope'],
  ['go ', '--nope'],
  ['go -n ', 'x'],
  ['go --tag 😀 \\\n  -n ', 'x'],
  ['stop; go "é', '$gone"'],
  ['go a', '"open'],
  ['source ', 'gone'],
];
const SOUND = ['', '# note', 'go "a b" -n 1', '\tgo \\\n --fast', 'set x 1; stop'];

test('a fault planted in a tree of includes is reported at exactly that place', () => {
  const tree = fc.letrec((tie) => ({
    file: fc.array(fc.oneof({ maxDepth: 3 }, fc.constantFrom(...SOUND), tie('file')), { maxLength: 4 }),
  })).file;
  fc.assert(
    fc.property(
      tree,
      fc.nat(),
      fc.nat(),
      fc.constantFrom(...FAULTS),
      fc.constantFrom('\n', '\r\n'),
      (root, fileSeed, lineSeed, [before, after], lineEnd) => {
        const scripts = [];
        const add = (entries) => {
          const index = scripts.push([]) - 1;
          scripts[index] = entries.map((entry) => (Array.isArray(entry) ? `source f${add(entry)}` : entry));
          return index;
        };
        add(root);
        const index = fileSeed % scripts.length;
        const at = lineSeed % (scripts[index].length + 1);
        const lead = [...scripts[index].slice(0, at), before].join('\n').split('\n');
        scripts[index].splice(at, 0, before + after);
        const files = Object.fromEntries(
          scripts.map((lines, n) => [`f${n}`, lines.join('\n').replaceAll('\n', lineEnd)]),
        );
        expect(compile(app, 'f0', { host: fakeHost({ files }) }).diagnostics).toMatchObject([
          { file: `f${index}`, line: lead.length, column: [...lead.at(-1)].length + 1 },
        ]);
      },
    ),
  );
});
