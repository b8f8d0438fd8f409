import { join } from 'node:path';
import { expect, test } from 'vitest';
import { argvc, ROOT } from './support.js';

// Config, spec and script files in version 1 of each format. They are never edited, and must always read the same.
test.each([
  [
    'argv grep/search.toml grep/mine.ini',
    ['--regexp=timeout --regexp=refused --ignore-case --line-number --max-count=5'],
  ],
  [
    'argv --spec web/spec.toml web/site.toml web/local.ini --command serve',
    [
      '--origin=a.example --origin=b.example --port=3000 --log-level=debug serve --workers=4 --root=web/public',
    ],
  ],
  [
    'compile --spec pipeline/spec.toml -D STAGE=staging pipeline/good.cli',
    [
      'ci build --jobs 4 web',
      "ci build --jobs 4 'admin panel'",
      'ci test --timeout 5m',
      'ci deploy --stage staging',
    ],
  ],
  [
    'compile --spec pipeline/spec.toml pipeline/jobs.toml',
    ['ci --verbose build --jobs=2 web', 'ci --verbose test', 'ci --verbose build api'],
  ],
  [
    'compile --spec router/spec.toml router/good.cli',
    [
      'router hostname edge-1',
      'router interface eth0 address 192.0.2.1',
      'router interface eth0 mtu 9000',
      'router route 198.51.100.0/24 via 192.0.2.254 metric 10',
    ],
  ],
])('argvc %s gives what it always has', (line, lines) => {
  expect(argvc(line, { cwd: join(ROOT, 'fixtures') })).toMatchObject({
    stdout: `${lines.join('\n')}\n`,
    stderr: '',
    status: 0,
  });
});
