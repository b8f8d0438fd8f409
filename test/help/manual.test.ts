import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { argvc, ROOT } from '../support.js';

const SPEC = {
  name: 'web',
  version: '2',
  description: { en: 'A server.', fr: 'Un serveur.' },
  footer: 'See the site.',
  help: { labels: { contents: { en: 'Contents', fr: 'Sommaire' } } },
  commands: {
    serve: {
      options: {
        logLevel: { default: 'info', description: 'How much to say' },
        token: { secret: true, default: 'hunter2', configurable: false },
        trace: { hidden: true },
      },
    },
    debug: { hidden: true },
  },
};
const docs = (spec, flags = '', env = {}) =>
  argvc(`docs --spec s.json ${flags}`.trim(), { files: { 's.json': JSON.stringify(spec) }, env });

test('a Markdown manual has contents, syntax lines and config keys', () => {
  const { stdout } = docs(SPEC);
  expect(stdout).toMatch(/^# web 2\n\n## Contents\n\n- \[web\]\(#web\)\n {2}- \[serve\]\(#web-serve\)\n\n/);
  expect(stdout.slice(stdout.indexOf('<a id="web-serve">')).split('\n\n')).toEqual([
    '<a id="web-serve"></a>',
    '## web serve',
    '### Usage',
    '```text\nweb serve [options]\n```',
    '### Options',
    '- `--log-level <text>`: How much to say (default: info)\n- `--token <text>`\n- `-h, --help`: Print this help',
    '### Config keys',
    '- `serve.log-level = <text>`: How much to say (default: info)\n',
  ]);
});

test.each(['markdown', 'html'])(
  '%s leaves out what is hidden or secret, and says a footer once',
  (format) => {
    const { stdout } = docs(SPEC, `--to ${format}`);
    expect(stdout).not.toMatch(/hunter2|trace|debug/);
    expect(stdout.match(/See the site/g)).toHaveLength(1);
  },
);

test('config keys start with the section that the app reads', () => {
  expect(docs({ ...SPEC, config: { section: 'tool.web' } }).stdout).toContain(
    '`tool.web.serve.log-level = <text>`',
  );
});

test('an output file named .html gets one page whose every link has one target', () => {
  const { cwd } = docs({ name: 'a', commands: { 'b-c': {}, b: { commands: { c: {} } } } }, '-o m.html');
  const page = readFileSync(join(cwd, 'm.html'), 'utf8');
  const all = (pattern) => [...page.matchAll(pattern)].map(([, found]) => found);
  expect(all(/href="(.*?)"/g)).toEqual(['#a', '#a-b-c', '#a-b', '#a-b-c-2']);
  expect(all(/ id="(.*?)"/g)).toEqual(['a', 'a-b-c', 'a-b', 'a-b-c-2']);
});

test("users' text stays text", () => {
  const spec = {
    name: '"><b>',
    description: '<script>x</script> & [a](b) *c*\n# d\n- e\n1. f\u001b',
    options: { o: { valueName: '`<i>`', description: 'a\n\n<i>' } },
  };
  const markdown = docs(spec).stdout;
  expect(markdown).toContain(
    '\\<script\\>x\\</script\\> \\& \\[a\\](b) \\*c\\*\\\n\\# d\\\n\\- e\\\n1\\. f\\\\u001b\n',
  );
  expect(markdown).toContain('- `` --o <`<i>`> ``: a \\<i\\>\n');
  const html = docs(spec, '--to html').stdout;
  expect(html).toContain('<p>&lt;script&gt;x&lt;/script&gt; &amp; [a](b)');
  expect(html).not.toMatch(/<(?:script|b|i)>/);
});

test('the language comes from --lang, then the locale, then English', () => {
  const french = { LANG: 'fr_CA.UTF-8' };
  expect(docs(SPEC, '--to html', french).stdout).toMatch(/<html lang="fr">.*Sommaire.*Un serveur\./s);
  expect(docs(SPEC, '--lang en', french).stdout).toContain('A server.');
  expect(docs(SPEC, '--to html --lang de').stdout).toMatch(/<html lang="en">.*A server\./s);
});

test("a shell's manual has its store commands, which have no config keys", () => {
  const { stdout } = argvc(['docs', '--spec', join(ROOT, 'examples/stores.mjs')]);
  expect(stdout).toContain('stores read_text [options] <files...>');
  expect(stdout.match(/^- `\S+ = /gm)).toEqual(['- `number.load = ']);
});
