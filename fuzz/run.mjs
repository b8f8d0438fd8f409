// Feeds damaged input to one part of argvc. Only diagnostics may come out.
// Usage: npm run fuzz -- readers|words|parser [SECONDS] [SEED]
import { TARGETS } from './targets.mjs';

const [name, seconds = '600', seed = '1'] = process.argv.slice(2);
const target = TARGETS[name];
if (!target) throw new Error(`name a target: ${Object.keys(TARGETS).join(', ')}`);

const SLOWEST = 2000;
let state = Number(seed) || 1;
/** A whole number below `bound`, from a xorshift generator. */
function below(bound) {
  state ^= state << 13;
  state ^= state >>> 17;
  state ^= state << 5;
  return (state >>> 0) % bound;
}
const pick = (choices) => choices[below(choices.length)];

function damage(text, tokens) {
  let damaged = text;
  for (let edits = below(6); edits > 0; edits--) {
    const at = below(damaged.length + 1);
    const from = below(text.length + 1);
    const insert = pick([
      () => '',
      () => pick(tokens),
      () => pick(tokens),
      () => text.slice(from, from + below(30)),
      () => String.fromCharCode(below(300)),
    ])();
    damaged =
      damaged.slice(0, at) +
      insert.repeat(below(50) === 0 ? below(300) : 1) +
      damaged.slice(at + pick([0, 0, 1, below(12)]));
  }
  return damaged;
}

const faults = new Set();
let cases = 0;
for (const end = Date.now() + 1000 * Number(seconds); Date.now() < end; cases++) {
  const input = target.generate({ below, pick, damage });
  const start = Date.now();
  try {
    target.run(input);
    if (Date.now() - start > SLOWEST) throw new Error('too slow');
  } catch (error) {
    const kind = error.message.split('\n')[0].slice(0, 40);
    if (!faults.has(kind))
      console.log(`${error.stack.split('\n', 12).join('\n')}\n${JSON.stringify(input)}\n`);
    faults.add(kind);
  }
}
console.log(`${name}: ${cases} cases in ${seconds} s from seed ${seed}, ${faults.size} kinds of fault`);
process.exitCode = faults.size > 0 ? 1 : 0;
