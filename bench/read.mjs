// Times readConfig and its peer on one text, and prints the milliseconds of one read for each.
// Usage: node read.mjs FORMAT BYTES [argvc|peer]. With a name, it times only that one's first read.
import { readConfig } from 'argvc';
import { configText } from './inputs.mjs';

const [format, bytes, only] = process.argv.slice(2);
const text = configText(format, Number(bytes));
const peer = await import({ toml: 'smol-toml', ini: 'ini', json: 'json5' }[format]);
const READERS = {
  argvc: () => readConfig(text, { format }),
  peer: () => (peer.default ?? peer).parse(text),
};

function time(read, batch) {
  const start = performance.now();
  for (let each = 1; each < batch; each++) read();
  const result = read();
  const elapsed = performance.now() - start;
  if (Object.keys(result.items ?? result).length < 2 || result.diagnostics?.length)
    throw new Error('the text was not read');
  return elapsed / batch;
}

if (only) console.log(time(READERS[only], 1));
else {
  const batch = Math.ceil(1_000_000 / text.length);
  // The first two rounds warm the compiler up.
  const rounds = Array.from({ length: 17 }, () =>
    Object.values(READERS).map((read) => time(read, batch)),
  ).slice(2);
  console.log(
    [0, 1].map((reader) => rounds.map((round) => round[reader]).sort((a, b) => a - b)[7]).join(' '),
  );
}
