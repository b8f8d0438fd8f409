import { expect, test } from 'vitest';
import { defineApp } from '../../src/index.js';
import { fakeHost } from '../support.js';

test("a handler asks where its own values and its parent's came from", async () => {
  let origins = [];
  const app = defineApp({
    name: 'app',
    config: { files: ['a.toml'] },
    options: { repo: {} },
    commands: {
      go: {
        options: { n: { type: 'int', default: 1 }, m: { type: 'int', default: 1 } },
        run({ origin }) {
          origins = ['repo', 'n', 'm'].map(origin);
        },
      },
    },
  });
  await app.main(['go', '--n', '1'], fakeHost({ files: { 'a.toml': '\nrepo = "r"' } }));
  expect(origins).toEqual([
    { layer: 'file', file: 'a.toml', line: 2, column: 1, overrides: [] },
    { layer: 'command line', overrides: [] },
    { layer: 'default', overrides: [] },
  ]);
});
