// Serves the stores shell on loopback, behind a password. Each connection has stores of its own.
// Try: SHELL_PASSWORD=sesame node examples/tcp-shell.mjs --port 5023, then nc 127.0.0.1 5023
import { createHash, timingSafeEqual } from 'node:crypto';
import { createServer } from 'node:net';
import { defineApp } from 'argvc';
import shell from './stores.mjs';

const { values } = defineApp({
  name: 'tcp-shell',
  options: {
    port: { type: 'int', min: 0, max: 65535, default: 0, description: 'The port, or 0 for any free one' },
    password: { required: true, secret: true, env: 'SHELL_PASSWORD', description: 'What users must answer' },
  },
}).parseOrExit();

// Digests are of one length, which a comparison in constant time needs.
const digest = (text) => createHash('sha256').update(text).digest();

async function admit(session) {
  const isRight = timingSafeEqual(digest(await session.ask.password('Password')), digest(values.password));
  if (!isRight) await session.page('Wrong password.');
  return isRight;
}

const server = createServer((socket) => shell.serve(socket, { admit }).catch(console.error));
server.listen(values.port, '127.0.0.1', () => console.log(`Listening on 127.0.0.1:${server.address().port}`));
