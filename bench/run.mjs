// Measures argvc beside its peers. `npm run bench -- read start` runs only those parts.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { SHAPES, scriptSpec, scriptText } from './inputs.mjs';

const here = (name) => fileURLToPath(new URL(name, import.meta.url));
const CLI = here('../dist/cli.cjs');
const folder = mkdtempSync(join(tmpdir(), 'argvc-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const save = (files) => {
  for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
};

function run(args, status = 0, stdio = 'ignore') {
  const start = performance.now();
  const child = spawnSync(process.execPath, args, { cwd: folder, stdio, encoding: 'utf8' });
  if (child.status !== status)
    throw new Error(`node ${args.join(' ')} ended with ${child.status ?? child.signal}`);
  return { time: performance.now() - start, stdout: child.stdout };
}

/** The median of each measure. They take turns, so that a slow moment of the machine falls on all. */
function medians(rounds, ...measures) {
  const samples = Array.from({ length: rounds }, () => measures.map((measure) => measure()));
  return measures.map((_, index) => median(samples.map((sample) => sample[index])));
}

const timeOf = (args, status) => () => run(args, status).time;
const ms = (time) => `${time.toPrecision(time < 1000 ? 3 : 4)} ms`;

function row(work, figures, ratio, isMet, goal) {
  const verdict = goal ? `  ${isMet ? 'meets' : 'MISSES'} ${goal}` : '';
  console.log(`${work.padEnd(48)}${figures.padEnd(30)}${ratio.toFixed(2).padStart(7)}${verdict}`);
}

const check = (file) => [CLI, 'compile', '--spec', 'spec.json', '--check', file];

const PARTS = {
  compile() {
    save({ 'spec.json': JSON.stringify(scriptSpec()), 'a.cli': scriptText(400_000) });
    const [ours, peer] = medians(5, timeOf(check('a.cli')), timeOf([here('commander-script.mjs'), 'a.cli']));
    row(
      'check 400,000 lines, against commander',
      `${ms(ours)} against ${ms(peer)}`,
      peer / ours,
      peer / ours >= 4,
      '4 times as fast',
    );
  },

  read() {
    for (const [format, name] of Object.entries({ toml: 'smol-toml', ini: 'ini', json: 'json5' })) {
      const read = (...args) =>
        run([here('read.mjs'), format, ...args], 0, 'pipe')
          .stdout.split(' ')
          .map(Number);
      const compare = (work, [ours, peer], goal) =>
        row(
          `${work} ${format}, against ${name}`,
          `${ms(ours)} against ${ms(peer)}`,
          peer / ours,
          peer / ours >= goal,
          `${goal} times as fast`,
        );
      compare('read 5 MB of', read(5e6), 2);
      compare('read 6 kB of', read(6e3), 1.5);
      compare(
        'first 5 MB of',
        medians(
          5,
          () => read(5e6, 'argvc')[0],
          () => read(5e6, 'peer')[0],
        ),
        1,
      );
    }
  },

  yaml() {
    const [small, large, peer] = run([here('yaml.mjs')], 0, 'pipe')
      .stdout.split(' ')
      .map(Number);
    const compare = (work, other, goal) =>
      row(
        work,
        `${ms(large)} against ${ms(other)}`,
        large / other,
        large / other <= goal,
        `${goal} times the time`,
      );
    compare('read 1 MB of yaml, against yaml', peer, 1.3);
    compare('read 1 MB of yaml, against 100 kB', small, 12);
  },

  start() {
    const values = ['"text"', undefined, 'true', '0.5'];
    save({ 'a.toml': Array.from({ length: 20 }, (_, n) => `key${n} = ${values[n % 4] ?? n}\n`).join('') });
    const program = (name, ...args) => [
      here(`start/${name}.mjs`),
      ...(args.length ? args : ['--config', 'a.toml']),
    ];
    const timeToPrint = (args) => {
      const { time, stdout } = run(args, 0, 'pipe');
      if (!stdout.includes('17')) throw new Error(`node ${args.join(' ')} printed ${stdout}`);
      return time;
    };
    const rows = [
      ['defineApp', program('app'), 0.8],
      ['withConfig', program('with-config'), 1.45],
      ['withConfig, no file', program('with-config', '--key17', '17')],
      ['argvc argv', [CLI, 'argv', 'a.toml'], 1.2],
      ['parseArgs + smol-toml', program('parse-args')],
    ];
    // Subtracted within each round: a slow spell of the machine adds more than any program does.
    let bare = 0;
    const [, peer, ...times] = medians(
      201,
      () => (bare = timeToPrint(program('empty'))),
      ...[program('commander'), ...rows.map(([, args]) => args)].map(
        (args) => () => timeToPrint(args) - bare,
      ),
    );
    console.log('What a program adds to start-up, against commander + smol-toml:');
    for (const [index, [name, , goal]] of rows.entries()) {
      const ratio = times[index] / peer;
      row(
        `  ${name}`,
        `${ms(times[index])} against ${ms(peer)}`,
        ratio,
        ratio <= goal,
        goal && `${goal} of the time`,
      );
    }
  },

  scale() {
    const peak =
      "process.on('exit', () => require('node:fs').writeFileSync('peak', String(process.resourceUsage().maxRSS)));";
    save({
      'spec.json': JSON.stringify(scriptSpec()),
      'a.cli': scriptText(100_000),
      'b.cli': scriptText(1_000_000),
      'peak.cjs': peak,
    });
    const [small, large] = medians(
      5,
      timeOf(check('a.cli')),
      timeOf(['--require', './peak.cjs', ...check('b.cli')]),
    );
    const mebibytes = Number(readFileSync(join(folder, 'peak'), 'utf8')) / 1024;
    row(
      '1,000,000 lines, against 100,000',
      `${ms(large)} against ${ms(small)}`,
      large / small,
      large / small <= 12,
      '12 times the time',
    );
    row('1,000,000 lines, peak memory in MiB', '', mebibytes, mebibytes <= 300, '300');
  },

  shapes() {
    for (const [name, [count, filesOf, args, status]] of Object.entries(SHAPES)) {
      const [small, large] = [count, 10 * count].map((size) => {
        save(filesOf(size));
        return medians(3, timeOf([CLI, ...args], status))[0];
      });
      row(name, `${ms(large)} against ${ms(small)}`, large / small, large / small <= 10, '10 times the time');
    }
  },
};

console.log(`Node ${process.version} on ${cpus().length} cores of ${cpus()[0].model}`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS)) PARTS[name]();
