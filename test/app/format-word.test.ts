import { expect, test } from 'vitest';
import { brief, errors, parse } from '../support.js';

const spec = {
  config: {},
  options: { port: { type: 'int', default: 80 } },
  commands: { serve: {}, ini: {} },
};
const withArgument = { config: {}, options: { file: { names: 'file' } } };

test.each(['--print-config json', '--print-config YML', '--config-template yaml', '--config-template json'])(
  'the format may follow as a word of its own: %s',
  (line) =>
    expect(parse(spec, `--port 1 ${line}`)).toEqual(parse(spec, `--port 1 ${line.replace(' ', '=')}`)),
);

test('a JSON template has no empty comment for an option with no description', () => {
  expect(parse(spec, '--config-template json').text).toBe('{\n  // "port": 80\n}\n');
});

test('a command, and an argument that names no format, keep their meaning', () => {
  expect(parse(spec, '--port 1 --print-config ini').text).toBe('port = 1\n');
  expect(parse(withArgument, '--print-config a.json').text).toBe('file = "a.json"\n');
  expect(errors(spec, '--print-config serv')).toEqual(['unknown command "serv"; did you mean "serve"?']);
});

test('a misspelt format is an error, and not TOML', () => {
  expect(errors(spec, '--config-template jsno')[0]).toMatch(/^unknown format "jsno"/);
});

test('a word that could be either is the format, with a warning', () => {
  const { text, warnings } = parse(withArgument, '--print-config json');
  expect([text, brief(warnings)]).toEqual([
    '{}\n',
    ['"json" is read as the format; write --print-config=json, or put an argument before --print-config'],
  ]);
});
