import { once } from 'node:events';
import { connect } from 'node:net';
import { onTestFinished } from 'vitest';

/** A client of a server that the test has started on loopback. */
export function dial(port) {
  const socket = connect(port, '127.0.0.1').setEncoding('utf8');
  onTestFinished(() => socket.destroy());
  let received = '';
  socket.on('data', (text) => (received += text));
  const closed = once(socket, 'close');
  const taken = () => {
    const text = received;
    received = '';
    return text;
  };
  return {
    socket,
    /** Sends a text, and gives all that comes up to a prompt. */
    async send(text, prompt = '> ') {
      socket.write(text);
      while (!received.endsWith(prompt)) await once(socket, 'data');
      return taken();
    },
    /** Sends a last text, and gives all that comes until the server hangs up. */
    async finish(text) {
      socket.end(text);
      await closed;
      return taken();
    },
  };
}
