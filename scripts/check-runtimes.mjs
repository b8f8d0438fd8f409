// Installs the packed package, and follows the README and the cases in runtimes/ on each runtime.
// Usage: check-runtimes.mjs [RUNTIME...] [PAGE.md...]. It needs the registries, and Linux on x64.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { follow } from './runtimes/follow.mjs';
import { fromNpm, nodeFor, npmInstall } from './runtimes/install.mjs';
import { windows } from './runtimes/windows.mjs';

const NODE_CONSOLE = ['--preload', resolve('scripts/runtimes/node-console.mjs')];
const PAGES = ['README.md', 'scripts/runtimes/cases.md'];

/** Each gives the words that stand for `node`, and the variables that they need. */
const RUNTIMES = {
  node22: () => ({ words: [nodeFor('linux', 22)] }),
  node24: () => ({ words: [nodeFor('linux', 24)] }),
  bun: () => ({
    words: [join(fromNpm('@oven/bun-linux-x64', 1), 'bin/bun'), '--no-install', ...NODE_CONSOLE],
    env: { DO_NOT_TRACK: '1' },
  }),
  deno: () => ({
    words: [join(fromNpm('@deno/linux-x64-glibc', 2), 'deno'), 'run', '--allow-all', ...NODE_CONSOLE],
    env: { DENO_NO_UPDATE_CHECK: '1' },
  }),
  windows: (project) => windows(project, join(project, 'node_modules/.bin')),
};

// It also shows that `node` is the runtime that it should be.
const VERSION_PAGE = `
\`\`\`js file=version.mjs
const { bun, deno, node } = process.versions;
console.log(bun ? 'Bun ' + bun : deno ? 'Deno ' + deno : 'Node ' + node, 'for', process.platform);
\`\`\`
\`\`\`console
$ node version.mjs
\`\`\``;

function installPackage() {
  const project = realpathSync(mkdtempSync(join(tmpdir(), 'argvc-runtimes-')));
  process.on('exit', () => rmSync(project, { recursive: true, force: true }));
  const pack = (folder) => {
    const args = ['pack', '--silent', '--pack-destination', project, folder];
    return join(project, execFileSync('npm', args, { encoding: 'utf8' }).trim().split('\n').at(-1));
  };
  npmInstall(project, pack('.'), pack('./scripts/runtimes/words'), 'commander@14');
  return project;
}

/** Whether every command printed what its page shows. A page with no command fails. */
function check(runtime, pages, project) {
  const [{ printed: version }] = follow(VERSION_PAGE, runtime, project);
  console.log(`${version.trim()}${runtime.under ? ` under ${runtime.under}` : ''}`);
  const verdicts = pages.map((page) => {
    const results = [...follow(readFileSync(page, 'utf8'), runtime, project)];
    const wrong = results.filter(({ printed, shown }) => printed !== shown);
    console.log(`  ${page}: ${results.length - wrong.length} of ${results.length} commands are right`);
    for (const { command, printed, shown } of wrong)
      console.log(`\n$ ${command}\n${printed}-- but the page shows:\n${shown}`);
    return results.length > 0 && wrong.length === 0;
  });
  return verdicts.every(Boolean);
}

const pages = process.argv.slice(2).filter((word) => word.endsWith('.md'));
const names = process.argv.slice(2).filter((word) => !pages.includes(word));
const unknown = names.find((name) => !Object.hasOwn(RUNTIMES, name));
if (unknown !== undefined) {
  console.error(`"${unknown}" is neither a page nor one of ${Object.keys(RUNTIMES).join(', ')}`);
  process.exit(2);
}

const project = installPackage();
for (const name of names.length > 0 ? names : Object.keys(RUNTIMES)) {
  let runtime;
  try {
    runtime = await RUNTIMES[name](project);
    const usual = [...PAGES, `scripts/runtimes/${name === 'windows' ? name : 'linux'}.md`];
    if (!check(runtime, pages.length > 0 ? pages : usual, project)) process.exitCode = 1;
  } catch (error) {
    console.log(`${name} was not checked: ${error.message}`);
    process.exitCode = 1;
  } finally {
    runtime?.stop?.();
  }
}
