import { expect, test } from 'vitest';
import { directLine } from '../../src/host/windows.js';

const NODE = 'C:\\node\\node.exe';
const NPM_START = [
  '@ECHO off',
  'GOTO start',
  ':find_dp0',
  'SET dp0=%~dp0',
  'EXIT /b',
  ':start',
  'SETLOCAL',
  'CALL :find_dp0',
];
const npmFile = (flags, ...settings) => [
  ...NPM_START,
  ...settings,
  '',
  'IF EXIST "%dp0%\\node.exe" (',
  '  SET "_prog=%dp0%\\node.exe"',
  ') ELSE (',
  '  SET "_prog=node"',
  '  SET PATHEXT=%PATHEXT:;.JS;=;%',
  ')',
  '',
  `endLocal & goto #_undefined_# 2>NUL || title %COMSPEC% & "%_prog%" ${flags} "%dp0%\\..\\kiln\\cli.js" %*`,
];

/** What is started for `kiln %A%`, where kiln.cmd has these lines and the other files are empty. */
function startedBy(lines, ...others) {
  const files = new Map([NODE, ...others].map((path) => [path.toLowerCase(), '']));
  files.set('c:\\a & b\\bin\\kiln.cmd', `${lines.join('\r\n')}\r\n`);
  return directLine(['kiln', '%A%'], {
    cwd: 'C:\\work',
    env: { PATH: '"C:\\a & b\\bin";C:\\node', PATHEXT: '.exe;.cmd;.js' },
    stat: (path) => (files.has(path.toLowerCase()) ? 'file' : undefined),
    readFile: (path) => files.get(path.toLowerCase()),
  });
}

const SCRIPT = 'C:\\a & b\\bin\\..\\kiln\\cli.js';

test("npm's file is passed over for Node and the script", () => {
  expect(startedBy(npmFile(''))).toEqual([NODE, SCRIPT, '%A%']);
  expect(startedBy(npmFile('--expose-gc'))).toEqual([NODE, '--expose-gc', SCRIPT, '%A%']);
});

test("a Node beside npm's file comes first, and a node.js in the working folder is not taken for it", () => {
  expect(startedBy(npmFile(''), 'C:\\a & b\\bin\\node.exe')[0]).toBe('C:\\a & b\\bin\\node.exe');
  expect(startedBy(npmFile(''), 'C:\\work\\node.js')[0]).toBe(NODE);
});

test("npm's file for a compiled tool is passed over for that tool", () => {
  expect(startedBy([...NPM_START, '"%dp0%\\..\\kiln.exe"   %*'], 'C:\\a & b\\kiln.exe')).toEqual([
    'C:\\a & b\\kiln.exe',
    '%A%',
  ]);
});

test('a file of one command is passed over', () => {
  expect(startedBy(['@echo off', 'rem Starts it.', 'node %~dp0k.js "a b" %*'])).toEqual([
    NODE,
    'C:\\a & b\\bin\\k.js',
    'a b',
    '%A%',
  ]);
});

test.each([
  ['sets a variable', npmFile('', '@SET MODE=fast')],
  ['has two commands', ['cd ..', 'node k.js %*']],
  ['goes on afterwards', ['node k.js %*', 'pause']],
  ['reads a variable', ['node "%HOME%\\k.js" %*']],
  ['redirects', ['node k.js >log %*']],
  ['runs a built-in command', ['@echo %*']],
  ['starts itself', ['kiln %*']],
  ['needs its code page', ['node é.js %*']],
])('a file that %s is left to cmd.exe', (_, lines) => {
  expect(startedBy(lines, 'C:\\node\\echo.exe')).toBeUndefined();
});
