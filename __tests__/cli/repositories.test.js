import { chmodSync, existsSync, rmSync, symlinkSync } from 'node:fs';
import { brief, changed, cli, LAST_COMMIT, lines, report } from '../support/cli.js';
import { Repo, scratchDirectory } from '../support/repo.js';

const guide = lines('# Guide', '', 'Install the package, then call it.');
const renamed = () =>
  changed({ 'docs/a.md': guide, 'README.md': '[a](docs/a.md)\n' }, { 'docs/b.md': { from: 'docs/a.md' } });
const FINDING = ['link README.md:1 docs/a.md → docs/b.md'];
const onPosix = process.platform === 'win32' ? test.skip : test;

test.each([['--bare'], ['--no-checkout'], ['--depth=2']])('works in a clone made with %s', async (option) => {
  expect(brief(await report(renamed().clone(option), LAST_COMMIT))).toEqual(FINDING);
});

test('reads the config from the commit when no files are checked out', async () => {
  const repo = renamed();
  repo.commit({ '.github/docs-drift-mapping.toml': '[checks]\nlink = "low"\n' });
  const result = await report(repo.clone('--bare'), ['check', '--range', 'HEAD~2...HEAD']);
  expect([result.drift_verdict, result.findings.map(({ severity }) => severity)]).toEqual([
    'telemetry',
    ['low'],
  ]);
});

test('works from a subdirectory, with -C, and in a linked worktree', async () => {
  const repo = renamed();
  expect((await cli({ directory: repo.path('docs') }, LAST_COMMIT)).stdout).toContain('../README.md:1:5');
  expect(
    brief(await report({ directory: scratchDirectory() }, ['-C', repo.directory, ...LAST_COMMIT])),
  ).toEqual(FINDING);
  const linked = scratchDirectory();
  repo.git('worktree', 'add', '-q', linked);
  expect(brief(await report({ directory: linked }, LAST_COMMIT))).toEqual(FINDING);
});

test('a range means what the head changed since the merge base', async () => {
  const repo = renamed();
  repo.git('checkout', '-q', '-b', 'other', 'HEAD~1');
  repo.commit({ 'notes.txt': 'unrelated' });
  expect(brief(await report(repo, ['check', '--range', 'main..other']))).toEqual([]);
  expect(brief(await report(repo, ['check', '--range', 'other..main']))).toEqual(FINDING);
});

test('a blob that the clone lacks is named, and the rest is checked', async () => {
  const repo = changed(
    { 'a.md': guide, 'README.md': '[a](a.md)\n', 'lost.md': 'See [it](a.md).\n' },
    { 'a.md': null },
  );
  const id = repo.git('rev-parse', 'HEAD:lost.md');
  rmSync(repo.path(`.git/objects/${id.slice(0, 2)}/${id.slice(2)}`), { force: true });
  const result = await report(repo, LAST_COMMIT);
  expect(brief(result)).toEqual(['link README.md:1 a.md']);
  expect(result.incomplete).toEqual([{ path: 'lost.md', reason: 'its content is not in this clone' }]);
});

onPosix('nothing is said about what is inside a submodule or behind a symlink', async () => {
  const repo = Repo.create({ 'real/a.md': guide, 'README.md': '' });
  symlinkSync('real', repo.path('alias'));
  symlinkSync('README.md', repo.path('index.md'));
  repo.commit({ 'README.md': '[a](alias/a.md) [b](lib/src/x.c) [c](index.md#any)\n' });
  repo.git('update-index', '--add', '--cacheinfo', `160000,${'1'.repeat(40)},lib`);
  repo.git('commit', '-q', '--amend', '-m', 'Add a submodule');
  expect(await report(repo, LAST_COMMIT)).toMatchObject({ findings: [], incomplete: [] });
});

onPosix("odd file names work, and the user's git config changes nothing", async () => {
  const page = '-é "odd"\tname\n.md';
  const repo = changed(
    { 'a.py': 'def fetch_all(a):\n    pass\n', [page]: 'Call `fetch_all`.\n', 'b.py': '# fetch_all\n' },
    { 'a.py': 'def list_all(a):\n    pass\n' },
  );
  const plain = await report(repo, LAST_COMMIT);
  expect(brief(plain)).toEqual([`symbol ${page}:1 fetch_all → list_all`]);

  repo.write({ 'spy.sh': '#!/bin/sh\ntouch ran\n', '.git/info/attributes': '* diff=spy\n' });
  chmodSync(repo.path('spy.sh'), 0o755);
  const settings = {
    'color.ui': 'always',
    'color.grep': 'always',
    'core.quotePath': 'true',
    'diff.renames': 'false',
    'diff.noprefix': 'true',
    'diff.external': './spy.sh',
    'diff.spy.textconv': './spy.sh',
    'grep.patternType': 'perl',
    'grep.lineNumber': 'true',
    'core.abbrev': '4',
  };
  for (const setting of Object.entries(settings)) repo.git('config', ...setting);
  expect(await report(repo, LAST_COMMIT, { env: { LC_ALL: 'tr_TR.UTF-8', LANGUAGE: 'de' } })).toEqual(plain);
  expect(existsSync(repo.path('ran'))).toBe(false);
});

describe('bad input gets one line and exit 2', () => {
  test.each([
    [['check', '--range', 'main'], /"main" is not a range/],
    [['check', '--range', 'nope..HEAD'], /"nope" is not a commit/],
    [['check', '--range=--output=x..HEAD'], /"--output=x" is not a commit/],
    [['check', '--staged', '--range', 'a..b'], /cannot be used with/],
    [['check', '--format', 'xml'], /Allowed choices/],
    [['check', '--output', 'no/where.json'], /directory does not exist/],
    [['-C', 'nowhere', 'check'], /is not a directory/],
    [['explain', 'lnk'], /Did you mean "link"/],
  ])('%j', async (args, message) => {
    const repo = renamed();
    const { code, stdout, stderr } = await cli(repo, args);
    expect([code, stdout, stderr.trimEnd().split('\n')]).toEqual([2, '', [expect.stringMatching(message)]]);
    expect(repo.git('status', '--porcelain')).toBe('');
  });

  test('outside a repository', async () => {
    expect(await cli({ directory: scratchDirectory() }, ['check'])).toMatchObject({
      code: 2,
      stderr: expect.stringMatching(/is not in a git repository\.\n$/),
    });
  });

  test('a range that a shallow clone does not have', async () => {
    expect(await cli(renamed().clone('--depth=1'), LAST_COMMIT)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('git fetch --unshallow'),
    });
  });
});
