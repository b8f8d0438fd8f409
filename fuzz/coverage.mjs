// Which characters of the build have run, from V8's block coverage.
import { readFileSync } from 'node:fs';
import { Session } from 'node:inspector';

const BUILD = new URL('../dist/', import.meta.url).href;
// esbuild names each module in a comment above its code.
const MODULE_COMMENT = /^\/\/ (\S+)$/;

export class Coverage {
  #session = new Session();
  /** For each file of the build, a byte for each character, which is 1 once it is known to have run. */
  #reached = new Map();

  constructor() {
    this.#session.connect();
    this.#ask('Profiler.enable');
    this.#ask('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  }

  /** A session on the same thread answers before `post` returns. */
  #ask(method, params) {
    let answer;
    this.#session.post(method, params, (error, result) => {
      if (error) throw error;
      answer = result;
    });
    return answer;
  }

  /** The stretches that have run since the last call, and hold code that is not yet known. */
  takeNew() {
    const found = [];
    for (const { url, functions } of this.#ask('Profiler.takePreciseCoverage').result) {
      if (!url.startsWith(BUILD)) continue;
      if (!this.#reached.has(url)) this.#reached.set(url, new Uint8Array(textAt(url).length));
      const reached = this.#reached.get(url);
      const ran = new Uint8Array(reached.length);
      // Ranges come outermost first, so an inner one paints over those around it.
      for (const { startOffset, endOffset, count } of functions.flatMap(({ ranges }) => ranges))
        ran.fill(count > 0 ? 1 : 0, startOffset, endOffset);
      for (let start = ran.indexOf(1), end = 0; start >= 0; start = ran.indexOf(1, end)) {
        end = ran.indexOf(0, start) >>> 0;
        const stretch = reached.subarray(start, end);
        if (stretch.includes(0)) found.push(stretch);
      }
    }
    return found;
  }

  /** Makes stretches known, so that they are new no more. */
  note(stretches) {
    for (const stretch of stretches) stretch.fill(1);
  }

  /** Counts the built lines of the modules under some paths in src. A line is reached once all of it has run. */
  linesOf(paths) {
    const count = { reached: 0, all: 0 };
    for (const [url, reached] of this.#reached) {
      let isWanted = false;
      for (const { 0: line, index } of textAt(url).matchAll(/\S.*/g)) {
        const module = MODULE_COMMENT.exec(line)?.[1];
        if (module) isWanted = paths.some((path) => module.startsWith(`src/${path}`));
        if (!isWanted || !/^(?!\/[/*]|\*).*\w/.test(line)) continue;
        count.all++;
        if (!reached.subarray(index, index + line.length).includes(0)) count.reached++;
      }
    }
    return count;
  }
}

function textAt(url) {
  return readFileSync(new URL(url), 'utf8');
}
