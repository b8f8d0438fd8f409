// Feeds damaged input to one part of argvc, and damages further each input that reaches new code.
// Usage: npm run fuzz -- TARGET [SECONDS] [SEED]
import { readdirSync } from 'node:fs';
import { Coverage } from './coverage.mjs';
import { Faults } from './faults.mjs';
import { randomFrom } from './random.mjs';

// Reading the coverage costs as much as several cases, so it is read once for a batch of them.
const BATCH = 25;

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

const end = Date.now() + 1000 * Number(seconds);
let cases = 0;
do {
  const batch = Array.from({ length: BATCH }, nextInput);
  faults.search(batch);
  cases += BATCH;
  const found = coverage.takeNew();
  // Running the inputs again, one at a time, shows which of them reached the new code.
  for (const input of found.length > 0 ? batch : []) {
    faults.search([input]);
    const own = coverage.takeNew();
    coverage.note(own);
    if (own.length > 0) kept.push(input);
  }
  // Code that runs only once, as when a file is loaded, is reached by no second run.
  coverage.note(found);
} while (Date.now() < end);

const { user, system } = process.cpuUsage();
const { reached, all } = coverage.linesOf(target.covers);
console.log(
  `${name}: ${cases} cases in ${seconds} s (${Math.round((user + system) / 1e6)} s of CPU) from seed ${seed}, ` +
    `${kept.length} kept, ${reached} of ${all} lines reached, ${faults.count} kinds of fault`,
);
process.exitCode = faults.count > 0 ? 1 : 0;
