import { expect, test } from 'vitest';
import { errors, ok, parse } from '../support.js';

const options = {
  port: { type: 'int', default: 80, description: 'Port' },
  tag: { list: true, default: ['a'] },
};
const commands = { serve: { description: 'Serve', options: { workers: { type: 'int', default: 1 } } } };
const templateOf = (config, format) =>
  parse({ config, options, commands }, `--config-template=${format}`).text;

test('a YAML template has every key commented out', () => {
  expect(templateOf({}, 'yaml')).toBe(`# Port
# port: 80

# tag:
#   - a

# Serve
serve:
  # workers: 1
`);
});

test.each([{}, { section: 'tool.app' }, { section: 'app', index: 1 }])(
  'with %j, a template cancels nothing, and a key works once its # is gone',
  (config) => {
    const text = templateOf(config, 'yaml');
    const files = { 'set.yaml': text.replace('# workers: 1', 'workers: 4'), 'plain.yaml': text };
    const result = ok({ config, options, commands }, '--config set.yaml --config plain.yaml serve', {
      files,
    });
    expect([result.commands[0].values, result.warnings]).toEqual([{ workers: 4 }, []]);
  },
);

test.each([
  ['toml', '#:schema https://a.example/s.json\n\n# Port\n'],
  ['yaml', '# yaml-language-server: $schema=https://a.example/s.json\n\n# Port\n'],
  ['json', '{\n  "$schema": "https://a.example/s.json",\n'],
  ['ini', '; Port\n'],
])('a %s template names the schema as editors expect', (format, start) => {
  expect(templateOf({ schema: 'https://a.example/s.json' }, format).slice(0, start.length)).toBe(start);
});

test('a line end in the address of the schema starts no key', () => {
  expect(templateOf({ schema: 's\nport = 1' }, 'toml')).not.toMatch(/^port/m);
});

test('an x- key that defines anchors is no unknown key, but one that defines none is', () => {
  const files = { 'a.yaml': 'x-usual: &usual\n  workers: 2\nserve:\n  <<: *usual\n', 'b.yaml': 'x-port: 1' };
  const spec = { config: {}, options, commands };
  expect(ok(spec, '--config a.yaml serve', { files }).commands[0].values).toEqual({ workers: 2 });
  expect(errors(spec, '--config b.yaml', { files })).toEqual([
    expect.stringContaining('unknown key "x-port"'),
  ]);
});
