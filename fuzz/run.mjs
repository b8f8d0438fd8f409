// Feeds damaged input to one part of argvc, and damages further each input that reaches new code.
// Usage: npm run fuzz -- TARGET [SECONDS] [SEED]
import { readdirSync } from 'node:fs';
import { Coverage } from './coverage.mjs';
import { Faults } from './faults.mjs';
import { randomFrom } from './random.mjs';

// Reading the coverage costs as much as many cases, so it is read once for a batch of them.
// Batches grow, since new code is reached ever more rarely.
const batchAfter = (cases) => Math.min(25 + Math.floor(cases / 20), 500);

const [name, seconds = '600', seed = '1'] = process.argv.slice(2);
const names = readdirSync(new URL('targets', import.meta.url)).map((file) => file.replace('.mjs', ''));
if (!names.includes(name) || !(Number(seconds) >= 0) || !/^\d+$/.test(seed)) {
  console.error(`usage: npm run fuzz -- ${names.join('|')} [SECONDS] [SEED]`);
  process.exit(2);
}

// V8 counts blocks only in code that it compiles from now on, so the target is imported afterwards.
const coverage = new Coverage();
const { default: target } = await import(`./targets/${name}.mjs`);
const random = randomFrom(Number(seed));
const faults = new Faults(target);
const kept = [];
const nextInput = () => target.generate(random, random.below(5) > 0 ? random.pick(kept) : undefined);

/** Runs inputs. If they reach new code, each half is run again, down to the inputs that did. */
function explore(inputs) {
  faults.search(inputs);
  const found = coverage.takeNew();
  if (found.length === 0) return;
  if (inputs.length === 1) kept.push(inputs[0]);
  else {
    explore(inputs.slice(0, inputs.length >> 1));
    explore(inputs.slice(inputs.length >> 1));
  }
  coverage.note(found);
}

const end = Date.now() + 1000 * Number(seconds);
let cases = 0;
do {
  const batch = Array.from({ length: batchAfter(cases) }, nextInput);
  explore(batch);
  cases += batch.length;
} while (Date.now() < end);

const { user, system } = process.cpuUsage();
const { reached, all } = coverage.linesOf(target.covers);
console.log(
  `${name}: ${cases} cases in ${seconds} s (${Math.round((user + system) / 1e6)} s of CPU) from seed ${seed}, ` +
    `${kept.length} kept, ${reached} of ${all} lines reached, ${faults.count} kinds of fault`,
);
process.exitCode = faults.count > 0 ? 1 : 0;
