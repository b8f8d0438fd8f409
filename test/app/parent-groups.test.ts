import { expect, test } from 'vitest';
import { defineApp, defineGroup } from '../../src/index.js';
import { ok } from '../support.js';

const globals = defineGroup({ options: { repo: {}, dry: { type: 'bool' } } });
const go = { parentGroups: [globals] };
const lacks = (path, key) => `${path}.parentGroups.0: no command above has this group's option "${key}"`;

test.each([
  ['as a group', { groups: [globals], commands: { a: { commands: { go } } } }],
  ['as options', { commands: { a: { options: { ...globals.options }, commands: { go } } } }],
])('any command above may hold a parent group, %s', (_, spec) => {
  expect(ok(spec, 'a go').commands[0].commands[0]).toMatchObject({ name: 'go' });
});

test.each([
  ['is missing', { commands: { go } }, lacks('commands.go', 'repo')],
  ['is only its own', { commands: { go: { ...go, groups: [globals] } } }, lacks('commands.go', 'repo')],
  [
    'is hidden by a nearer option',
    { groups: [globals], commands: { a: { options: { dry: { type: 'int' } }, commands: { go } } } },
    lacks('commands.a.commands.go', 'dry'),
  ],
])('a parent group that %s is refused', (_, spec, message) => {
  expect(() => defineApp({ name: 'app', ...spec })).toThrow(message);
});
