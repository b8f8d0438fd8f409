import { expect, test } from 'vitest';
import { argvc } from '../support.js';

const spec = JSON.stringify({
  config: { profiles: true },
  minCommands: 1,
  options: { port: { type: 'int' }, key: { required: true }, a: { excludes: ['b'] }, b: { needs: ['key'] } },
  commands: {
    serve: { options: { n: { type: 'int' } } },
    build: { configurable: true, options: { n: { type: 'int' } } },
  },
});

function placesOf(files) {
  const { status, stdout, stderr } = argvc(['check', '--spec', 's.json', ...Object.keys(files)], {
    files: { ...files, 's.json': spec },
  });
  return [status, stdout, stderr.match(/^\S+(?=: error)/gm) ?? []];
}

test('a sound part of a config passes in silence', () => {
  expect(placesOf({ 'a.toml': 'a = "1"', 'b.toml': 'b = "1"' })).toEqual([0, '', []]);
});

test('values that lose, or whose command or profile is not in force, are checked', () => {
  const files = {
    'a.toml': 'port = "x"\n[serve]\nn = "x"\n[[build]]\nn = "x"\n[profile.p]\nport = "x"\nserve.n = "x"\n',
    'b.ini': 'port = x\nport = 1\n',
  };
  expect(placesOf(files)).toEqual([
    2,
    '',
    ['a.toml:1:8', 'a.toml:3:5', 'a.toml:5:5', 'a.toml:7:8', 'a.toml:8:11', 'b.ini:1:8'],
  ]);
});

test('a broken file does not hide the faults of the next', () => {
  expect(placesOf({ 'a.toml': 'port = "x', 'b.toml': 'a = "1"\nb = "1"' })).toEqual([
    2,
    '',
    ['a.toml:1:8', 'b.toml:2:1'],
  ]);
});
