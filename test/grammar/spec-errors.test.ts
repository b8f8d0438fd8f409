import { expect, test } from 'vitest';
import { defineApp } from '../../src/index.js';

const option = (x) => ({ options: { x } });

test.each([
  [option({ requried: true }), 'options.x: unknown field "requried"; did you mean "required"?'],
  [option({ type: 'integer' }), 'options.x.type: unknown type "integer"'],
  [option({ list: 'yes' }), 'options.x.list: expected true, false, nested or table'],
  [option('int'), 'options.x: expected a table of fields'],
  [option({ names: '--a b' }), '"--a b" is not a valid name'],
  [option({ names: '-x,,--' }), '"--" is not a valid name'],
  [option({ names: '--x{1' }), '"--x{1" is not a valid name'],
  [option({ names: '!--x' }), 'needs the type bool or count'],
  [option({ names: 'x', type: 'bool' }), 'needs a name with dashes'],
  [option({ names: '--x{a}', type: 'int' }), 'expected an integer, got "a"'],
  [option({ required: true, default: 'a' }), 'a required option cannot have a default'],
  [option({ type: 'int', min: 1, default: 0 }), 'options.x.default: expected at least 1, got "0"'],
  [option({ choices: ['a'], default: 'b' }), 'expected a, got "b"'],
  [option({ list: true, default: 'a' }), 'expected a list'],
  [option({ default: ['a'] }), 'expected a single value'],
  [option({ type: 'int', min: 2, max: 1 }), 'min is above max'],
  [option({ min: 1 }), 'min needs a numeric type'],
  [option({ minItems: 1 }), 'minItems needs a list'],
  [option({ repeat: 'sum' }), 'sum needs a single number'],
  [option({ pattern: '(' }), 'options.x.pattern: Invalid regular expression'],
  [option({ needs: ['y'] }), 'nothing has the key "y"'],
  [option({ type: ['int', { type: 'int', mni: 1 }] }), 'options.x.type.1: unknown field "mni"'],
  [{ options: { a: { names: '-x' }, b: { names: '-x' } } }, '-x already names the option "a"'],
  [
    { ignoreCase: true, options: { a: { names: '-x' }, b: { names: '-X' } } },
    '-X already names the option "a"',
  ],
  [{ options: { a: { needs: ['b'], excludes: ['b'] }, b: {} } }, '"b" is both needed and excluded'],
  [
    { options: { a: { names: 'a', list: true }, b: { names: 'b', list: true } } },
    'leaves no words for the list b',
  ],
  [{ options: { a: {} }, groups: [{ options: { a: {} } }] }, 'another option already has the key "a"'],
  [{ groups: [{ minOptions: 2, options: { a: {} } }] }, 'minOptions is above'],
  [{ commands: { a: {}, b: { aliases: ['a'] } } }, '"a" already names "a"'],
  [{ commands: { a: { version: '1' } } }, 'commands.a: unknown field "version"'],
  [{ minCommands: 1 }, 'there are no commands to give'],
  [
    { config: {}, commands: { a: { options: { config: {} } } } },
    '--config is taken by config; rename the option, or set config.names',
  ],
  [{ config: { format: 'xml' } }, 'config.format: unknown format "xml"'],
  [{ config: { index: 1 } }, 'index needs a section'],
])('%j is refused when it is defined', (spec, message) => {
  expect(() => defineApp({ name: 'app', ...spec })).toThrow(message);
});

test('every fault of a spec is listed at once', () => {
  expect(() => defineApp({ name: 'app', optoins: {}, options: { x: { type: 'itn' } } })).toThrow(
    /optoins.*\n.*itn/,
  );
});

test('defining an app leaves its spec untouched', () => {
  const freeze = (value) =>
    typeof value === 'object' ? Object.freeze(Object.values(value).forEach(freeze) ?? value) : value;
  const spec = freeze({ name: 'app', options: { x: { list: true, default: ['a'] } }, commands: { go: {} } });
  expect(defineApp(spec).parse(['go']).values).toEqual({ x: ['a'] });
});
