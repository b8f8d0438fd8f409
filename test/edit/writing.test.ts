import { execFile, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { createHost } from '../../src/host/host.js';
import { updateFile } from '../../src/host/write.js';
import { argvc, CLI, folderWith, node } from '../support.js';
import { namesIn, textOf } from './support.js';

const OLD = '# why\nport = 1\n';
const NEW = '# why\nport = 2\n';
const SET = ['set', 'a.toml', 'port', '2'];
const LOCK = '.a.toml.argvc-lock';

/** Runs `argvc set` after some code has replaced functions of `fs`, whose own are in `real`. */
function setWith(patch, cwd) {
  const code = `const fs = require('node:fs'); const real = { ...fs }; ${patch}`;
  const preload = join(folderWith({ 'patch.cjs': code }), 'patch.cjs');
  return node(['--require', preload, CLI, ...SET], { cwd });
}

const KILL = "process.kill(process.pid, 'SIGKILL')";

test.each([
  [
    'with half of the text written',
    `fs.writeFileSync = (to, text) => { real.writeFileSync(to, text.slice(0, 9)); ${KILL} }`,
    OLD,
  ],
  ['just before the rename', `fs.renameSync = () => ${KILL}`, OLD],
  ['just after the rename', `fs.renameSync = (from, to) => { real.renameSync(from, to); ${KILL} }`, NEW],
])('a kill %s leaves a whole file, and the next writer clears up', (_, patch, left) => {
  const cwd = folderWith({ 'a.toml': OLD });
  expect(setWith(patch, cwd).signal).toBe('SIGKILL');
  expect([textOf(cwd, 'a.toml'), namesIn(cwd)]).toEqual([left, [LOCK, 'a.toml']]);
  expect(argvc('set a.toml port 3', { cwd }).status).toBe(0);
  expect([textOf(cwd, 'a.toml'), namesIn(cwd)]).toEqual(['# why\nport = 3\n', ['a.toml']]);
});

test.each(['mkdirSync', 'writeFileSync', 'fsyncSync'])(
  'a full disk at %s is reported, and loses nothing',
  (call) => {
    const cwd = folderWith({ 'a.toml': OLD });
    const full = "Object.assign(new Error('ENOSPC: no space left on device, write'), { code: 'ENOSPC' })";
    expect(setWith(`fs.${call} = () => { throw ${full} }`, cwd)).toMatchObject({
      status: 2,
      stderr: 'argvc: error: cannot write "a.toml": no space left on device\n',
    });
    expect([textOf(cwd, 'a.toml'), namesIn(cwd)]).toEqual([OLD, ['a.toml']]);
  },
);

test.each([
  ['is replaced', []],
  ['has a hard link, and is written in place', ['b.toml']],
])("the system's own limit on a file's size loses nothing of one that %s", (_, links) => {
  const cwd = folderWith({ 'a.toml': OLD });
  for (const link of links) fs.linkSync(join(cwd, 'a.toml'), join(cwd, link));
  const line = ['-c', 'ulimit -f 1; exec "$@"', '-', process.execPath, CLI, ...SET.with(3, 'x'.repeat(5000))];
  expect(spawnSync('sh', line, { cwd, encoding: 'utf8' }).stderr).toContain(
    'cannot write "a.toml": file too large',
  );
  expect([textOf(cwd, 'a.toml'), namesIn(cwd)]).toEqual([OLD, ['a.toml', ...links]]);
});

test.each([
  ['whose writer has ended', () => `${hostname().replace(/\W/g, '_')}-${spawnSync('true').pid}-x`, 0],
  ['that another machine left long ago', () => 'elsewhere-1-x', 3600],
])('a lock %s is taken over', (_, nameOf, age) => {
  const ticket = `${LOCK}/${nameOf()}`;
  const cwd = folderWith({ 'a.toml': OLD, [ticket]: '' });
  const made = Date.now() / 1000 - age;
  fs.utimesSync(join(cwd, ticket), made, made);
  expect(setWith(`Atomics.wait = () => { throw new Error('it waited') }`, cwd)).toMatchObject({ status: 0 });
  expect([textOf(cwd, 'a.toml'), namesIn(cwd)]).toEqual([NEW, ['a.toml']]);
});

test('a writer waits for a live lock, and then edits what its holder wrote', () => {
  const ticket = `${LOCK}/elsewhere-1-x`;
  const cwd = folderWith({ 'a.toml': OLD, [ticket]: '' });
  const holder = `real.utimesSync('${ticket}', new Date(), new Date());
    Atomics.wait = () => { real.appendFileSync('a.toml', 'host = "h"\\n'); real.unlinkSync('${ticket}') }`;
  expect(setWith(holder, cwd).status).toBe(0);
  expect(textOf(cwd, 'a.toml')).toBe(`${NEW}host = "h"\n`);
});

test.each([
  ['by one name', () => 'a.toml'],
  ['through a symbolic link', (cwd) => fs.symlinkSync('a.toml', join(cwd, 'b.toml')) ?? 'b.toml'],
  ['through a hard link', (cwd) => fs.linkSync(join(cwd, 'a.toml'), join(cwd, 'b.toml')) ?? 'b.toml'],
])('writers at the same time lose nothing, %s', async (_, link) => {
  const cwd = folderWith({ 'a.toml': OLD });
  const names = ['a.toml', link(cwd)];
  const keys = ['k0', 'k1', 'k2', 'k3', 'k4', 'k5'];
  // A slow disk makes sure that the writers meet.
  const slow =
    "require('node:fs').fsyncSync = () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 80)";
  const start = ['--require', join(folderWith({ 'slow.cjs': slow }), 'slow.cjs'), CLI, 'set'];
  const run = (key, index) =>
    promisify(execFile)(process.execPath, [...start, names[index % 2], key, '1'], { cwd });
  await Promise.all(keys.map(run));
  const added = textOf(cwd, names[1]).replace(OLD, '').trim().split('\n');
  expect(added.sort()).toEqual(keys.map((key) => `${key} = 1`));
});

test('what a text editor saves during an edit is kept', () => {
  const cwd = folderWith({ 'a.txt': 'one\n' });
  const saves = ['two\n'];
  updateFile(createHost({ cwd }), 'a.txt', () => {
    const text = textOf(cwd, 'a.txt');
    fs.appendFileSync(join(cwd, 'a.txt'), saves.pop() ?? '');
    return [`${text}ours\n`];
  });
  expect(textOf(cwd, 'a.txt')).toBe('one\ntwo\nours\n');
});

test("a file's mode and the link to it stay", () => {
  const cwd = folderWith({ 'dotfiles/real.toml': OLD });
  fs.chmodSync(join(cwd, 'dotfiles/real.toml'), 0o640);
  fs.symlinkSync('dotfiles/real.toml', join(cwd, 'a.toml'));
  argvc(SET, { cwd });
  expect(fs.readlinkSync(join(cwd, 'a.toml'))).toBe('dotfiles/real.toml');
  expect([textOf(cwd, 'dotfiles/real.toml'), fs.statSync(join(cwd, 'a.toml')).mode & 0o777]).toEqual([
    NEW,
    0o640,
  ]);
});

test.skipIf(process.geteuid?.() !== 0)("a file's owner stays when root edits it", () => {
  const cwd = folderWith({ 'a.toml': OLD });
  fs.chownSync(join(cwd, 'a.toml'), 1234, 4321);
  argvc(SET, { cwd });
  expect(textOf(cwd, 'a.toml')).toBe(NEW);
  expect(fs.statSync(join(cwd, 'a.toml'))).toMatchObject({ uid: 1234, gid: 4321 });
});

test('setting the value that a key has does not touch the file', () => {
  const cwd = folderWith({ 'a.toml': NEW });
  const { ino, mtimeMs } = fs.statSync(join(cwd, 'a.toml'));
  expect(argvc(SET, { cwd }).status).toBe(0);
  expect(fs.statSync(join(cwd, 'a.toml'))).toMatchObject({ ino, mtimeMs });
});
