import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { APP_FIELDS, OPTION_FIELDS } from '../src/grammar/fields.js';
import { argvc, CLI, diagnosticCodes, folderWith, ROOT, typeCheck } from './support.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];
const blocksOf = (page, language) =>
  [...read(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\`$`, 'gms'))].map((match) => match[1]);

const transcripts = PAGES.flatMap((page) =>
  blocksOf(page, 'console')
    .flatMap((block) => block.split(/^\$ /m).slice(1))
    .map((entry) => [page, entry.slice(0, entry.indexOf('\n')), entry.slice(entry.indexOf('\n') + 1)]),
);

test.each(transcripts)('%s: %s', (_, command, output) => {
  const bin = folderWith();
  symlinkSync(CLI, join(bin, 'argvc'));
  const env = { PATH: [bin, dirname(process.execPath), process.env.PATH].join(':'), HOME: bin };
  expect(spawnSync('sh', ['-c', `exec 2>&1; ${command}`], { cwd: ROOT, env, encoding: 'utf8' }).stdout).toBe(
    output,
  );
});

test('every snippet type-checks', () => {
  const snippets = PAGES.flatMap((page) =>
    ['ts', 'js'].flatMap((language) =>
      blocksOf(page, language).map((code, index) => [
        `${page.replace(/\W/g, '-')}-${index}.m${language}`,
        code,
      ]),
    ),
  );
  expect(snippets.length).toBeGreaterThan(5);
  const { stdout: typed } = argvc('types --spec examples/server-spec.toml', { cwd: ROOT });
  expect(typeCheck({ ...Object.fromEntries(snippets), 'app.ts': typed })).toBe('');
});

test.each(PAGES)('every link of %s leads somewhere', (page) => {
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
      !existsSync(join(ROOT, target)) ||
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
