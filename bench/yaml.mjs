// Prints the milliseconds of processor time that argvc takes on 100 kB and on 1 MB of YAML, and yaml on the 1 MB.
import { readConfig } from 'argvc';
import { parse } from 'yaml';
import { configText } from './inputs.mjs';

const [small, large] = [1e5, 1e6].map((bytes) => configText('yaml', bytes));
const ours = (text) => () => readConfig(text, { format: 'yaml' }).items;
// The package's search for duplicate keys is quadratic. Leaving it on would flatter argvc.
const peer = () => Object.keys(parse(large, { uniqueKeys: false }));

function time(read, batch) {
  const before = process.cpuUsage();
  for (let each = 0; each < batch; each++) if (read().length < 100) throw new Error('the text was not read');
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000 / batch;
}

// The first two rounds warm the compiler up.
const rounds = Array.from({ length: 11 }, () => [
  time(ours(small), 10),
  time(ours(large), 1),
  time(peer, 1),
]).slice(2);
console.log([0, 1, 2].map((at) => rounds.map((round) => round[at]).sort((a, b) => a - b)[4]).join(' '));
