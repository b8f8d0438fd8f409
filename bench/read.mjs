// Times one reader on one text, in a process of its own so that no other's garbage is on its clock.
// Usage: node read.mjs argvc|peer FORMAT BYTES. Prints the median milliseconds of one read.
import { configText } from './inputs.mjs';

const [who, format, bytes] = process.argv.slice(2);
const text = configText(format, Number(bytes));
const library = await import(
  who === 'argvc' ? 'argvc' : { toml: 'smol-toml', ini: 'ini', json: 'json5' }[format]
);
const read =
  who === 'argvc'
    ? () => library.readConfig(text, { format })
    : () => (library.default ?? library).parse(text);
const isWhole = (result) => Object.keys(result.items ?? result).length > 1 && !result.diagnostics?.length;
if (!isWhole(read())) throw new Error('the text was not read');

const batch = Math.ceil(1_000_000 / text.length);
const times = [];
for (let round = 0; round < 9; round++) {
  const start = performance.now();
  for (let each = 0; each < batch; each++) read();
  times.push((performance.now() - start) / batch);
}
// The first two rounds warm the compiler up.
console.log(times.slice(2).sort((a, b) => a - b)[3]);
