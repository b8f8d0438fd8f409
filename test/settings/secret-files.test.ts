import { expect, test } from 'vitest';
import { errors, ok, parse } from '../support.js';

const spec = {
  config: {},
  envPrefix: 'WEB',
  options: { token: { secret: true }, pin: { secret: true, type: 'int' }, host: {} },
};
const env = { WEB_TOKEN_FILE: 't' };

test.each([
  ['s3cret\n', 's3cret'],
  ['s3cret\r\n', 's3cret'],
  [' a\r\nb \n\n', ' a\r\nb \n'],
  [Buffer.from('\ufeffs3cret\r\n', 'utf16le'), 's3cret'],
  ['\n', undefined],
])('a secret is the text of its file, less the last line end: %#', (t, token) => {
  expect(ok(spec, '', { env, files: { t } }).values.token).toBe(token);
});

test('the variable itself wins, and only a secret has a file', () => {
  const world = { env: { ...env, WEB_TOKEN: 'own', WEB_HOST_FILE: 't' }, files: { t: 'x' } };
  expect(ok(spec, '', world).values).toMatchObject({ token: 'own', host: undefined });
});

test('another option that has the name keeps it', () => {
  const both = { ...spec, options: { ...spec.options, tokenFile: {} } };
  expect(ok(both, '', { env, files: { t: 'x' } }).values).toMatchObject({ token: undefined, tokenFile: 't' });
});

test('a file that cannot be read is an error, unless the secret is typed', () => {
  expect(errors(spec, '', { env })).toEqual(['WEB_TOKEN_FILE: cannot read "t": there is no such file']);
  expect(errors(spec, '', { env, files: { t: Buffer.from([0x61, 0xe9]) } })).toEqual([
    'WEB_TOKEN_FILE: cannot read "t": this is not UTF-8; save the file as UTF-8',
  ]);
  expect(ok(spec, '--token x', { env }).values.token).toBe('x');
});

test('it is masked like any secret', () => {
  const world = { env: { WEB_PIN_FILE: 't' }, files: { t: 'hunter2' } };
  expect(errors(spec, '', world)).toEqual(['WEB_PIN_FILE: expected an integer, got ***']);
  expect(parse(spec, '--explain-config', { ...world, env }).text).toContain('token  ***    $WEB_TOKEN_FILE');
});
