import { spawnSync } from 'node:child_process';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { blocksIn, commandsIn } from '../scripts/pages.mjs';
import { APP_FIELDS, OPTION_FIELDS } from '../src/grammar/fields.js';
import { argvc, CLI, diagnosticCodes, ROOT, typeCheck } from './support.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];

const blocksOf = (page) => blocksIn(read(page));

/** A folder in which `argvc` and the project's development tools resolve, and that is otherwise empty. */
function emptyFolder(home) {
  mkdirSync(join(home, 'node_modules'));
  symlinkSync(ROOT, join(home, 'node_modules/argvc'));
  for (const name of readdirSync(join(ROOT, 'node_modules')))
    symlinkSync(join(ROOT, 'node_modules', name), join(home, 'node_modules', name));
  mkdirSync(join(home, 'project'));
  return join(home, 'project');
}

function printedBy(command, cwd, home) {
  const folders = [join(home, 'bin'), dirname(process.execPath), join(ROOT, 'node_modules/.bin')];
  const env = {
    PATH: [...folders, process.env.PATH].join(':'),
    HOME: home,
    npm_config_update_notifier: 'false',
  };
  const { stdout } = spawnSync('sh', ['-c', `exec 2>&1; ${command}`], { cwd, env, encoding: 'utf8' });
  return stdout.replaceAll(home, '/home/you');
}

const hasGnuGrep = () => /GNU grep\)/.test(spawnSync('grep', ['--version'], { encoding: 'utf8' }).stdout);

// A page that shows files is followed from top to bottom in a folder of its own, as a reader would.
// Other pages, and transcripts that use the repository's samples, run at the repository's root.
test.for(PAGES.filter((page) => blocksOf(page).some(({ language }) => language === 'console')))(
  'the transcripts of %s are true',
  { timeout: 120_000 },
  (page, { skip }) => {
    skip(read(page).includes('GNU grep') && !hasGnuGrep(), 'GNU grep is not installed');
    const home = realpathSync(mkdtempSync(join(tmpdir(), 'argvc-docs-')));
    onTestFinished(() => rmSync(home, { recursive: true, force: true }));
    mkdirSync(join(home, 'bin'));
    symlinkSync(CLI, join(home, 'bin/argvc'));
    const blocks = blocksOf(page);
    const folder = blocks.some(({ file }) => file) ? emptyFolder(home) : ROOT;
    for (const { language, file, text } of blocks) {
      if (file) {
        mkdirSync(dirname(join(folder, file)), { recursive: true });
        writeFileSync(join(folder, file), text);
      } else if (language === 'console') {
        const cwd = /^\$ .*\b(?:fixtures|examples)\//m.test(text) ? ROOT : folder;
        for (const { command, output } of commandsIn(text))
          expect.soft(printedBy(command, cwd, home), command).toBe(output);
      }
    }
  },
);

test('every snippet type-checks', () => {
  const snippets = PAGES.flatMap((page) =>
    blocksOf(page)
      .filter(({ language, file }) => /^[jt]s$/.test(language) && !file)
      .map(({ language, text }, index) => [`${page.replace(/\W/g, '-')}-${index}.m${language}`, text]),
  );
  expect(snippets.length).toBeGreaterThan(5);
  const { stdout: typed } = argvc('types --spec examples/server-spec.toml', { cwd: ROOT });
  expect(typeCheck({ ...Object.fromEntries(snippets), 'app.ts': typed })).toBe('');
});

test.each(PAGES)('every link of %s leads to something that the package holds', (page) => {
  const slug = (heading) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .trim()
      .replaceAll(' ', '-');
  const broken = [
    ...read(page)
      .replace(/^```.*?^```$/gms, '')
      .matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)]+))?\)/g),
  ].filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return (
      ![...PAGES, 'LICENSE'].includes(target) ||
      (anchor &&
        !read(target)
          .match(/^#+ .*/gm)
          .map(slug)
          .includes(anchor))
    );
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});

test('the README lists every page', () => {
  expect(PAGES.slice(1).filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

test.each([
  ['docs/spec.md', Object.keys({ ...APP_FIELDS, ...OPTION_FIELDS })],
  ['docs/config-files.md', Object.keys(APP_FIELDS.config.fields)],
  ['docs/library.md', Object.keys(APP_FIELDS.help.fields)],
  ['docs/diagnostics.md', diagnosticCodes()],
])('%s names every field or code', (page, names) => {
  expect(names.filter((name) => !read(page).includes(`\`${name}\``))).toEqual([]);
});
