import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { defineApp } from '../../src/index.js';
import { folderWith } from '../support.js';

const app = defineApp({
  name: 'app',
  responseFiles: true,
  config: {},
  options: { which: {}, file: { type: 'path', exists: 'file' } },
});

function parse(...args) {
  const cwd = folderWith({
    'releases/v1/app.toml': 'config = "../shared.toml"\nfile = "../only-here"',
    'releases/shared.toml': 'which = "real"',
    'releases/words': '--which real',
    'releases/only-here': '',
    'shared.toml': 'which = "wrong"',
    words: '--which wrong',
  });
  symlinkSync('releases/v1', join(cwd, 'current'));
  return app.parse(args, { cwd });
}

test.each([['--config', 'current/../shared.toml'], ['@current/../words'], ['--config', 'current/app.toml']])(
  '.. after a link names the file that the system does: %s %s',
  (...args) => expect(parse(...args).values.which).toBe('real'),
);

test('a path value keeps a .. only where it follows a link', () => {
  expect(parse('--config', 'current/app.toml').values.file).toBe('current/../only-here');
  expect(parse('--config', 'releases/v1/app.toml').values.file).toBe('releases/only-here');
});

test('a path that is written for a linked folder still leads to its file', () => {
  expect(parse('--file', 'words').configToStr({ base: 'current' })).toMatch(/^file = "\/.*\/words"\n$/);
});
