import { expect, test } from 'vitest';
import { parse } from '../support.js';

const spec = {
  config: {},
  options: {
    token: { secret: true, pattern: '^\\d+$' },
    port: { type: 'int' },
    tag: { list: true, type: 'int' },
  },
};

test.each([
  'token: hunter2',
  'token: |\n  hunter2\n  hunter2\n',
  'token: |\n    first\n  hunter2==\n',
  'token: |\n  first\nhunter2==\n',
  'token: |\n  first\n\thunter2:x\n',
  'token: *hunter2',
  'token: &hunter2',
  'token: !hunter2',
  'token: "hunter2\\q"',
  'token: "a" hunter2',
  'token: |hunter2',
  'token: hunter2: x',
  'token: #hunter2',
  'token: 1\ntoken: hunter2',
  'tokne: hunter2',
  'other: &t hunter2\ntoken: *t',
  '{x-a: &t hunter2, port: x,\n token: *t}',
  'x-a: &t {token: hunter2, port: x}\n<<: *t',
  '<<: {token: hunter2, port: x}\ntoken: 1',
  '{token: hunter2, port: x,\n token: 1}',
  '{port: x, token: [hunter2,\n *none]}',
])('no report on %j shows the secret', (text) => {
  const result = parse(spec, '--config a.yaml', { files: { 'a.yaml': text } });
  const reports = JSON.stringify(result.diagnostics ?? result.warnings);
  expect(reports).toContain('"frame"');
  expect(reports).not.toContain('hunter2');
});
