import { brief, cli, LAST_COMMIT, lines, report } from '../support/cli.js';
import { Repo } from '../support/repo.js';

const FILE = '.docs-drift-baseline';
const HEADER = 'docs-drift baseline 1';
const dead = (...names) => lines(...names.map((name) => `See [it](${name}.md).\n`));
const entry = (path, name) => `"${path}" link "${name}.md"`;
const WRITE = ['audit', '--write-baseline'];

async function baselined(files) {
  const repo = Repo.create(files);
  expect((await cli(repo, WRITE)).code).toBe(0);
  repo.commit();
  return repo;
}

test('records one sorted line for each finding, and then counts only new ones', async () => {
  const repo = await baselined({ 'b.md': dead('two', 'one'), 'a.md': dead('one') });
  expect(repo.read(FILE)).toBe(
    lines(HEADER, entry('a.md', 'one'), entry('b.md', 'one'), entry('b.md', 'two')),
  );
  repo.write({ 'b.md': `# Moved down\n\n${dead('one', 'three', 'two')}` });
  const result = await report(repo, ['audit']);
  expect(brief(result)).toEqual(['link b.md:5 three.md']);
  expect(result.baseline).toEqual({ baselined: 3, fixed: [] });
  expect(result.health.pages.map(({ findings }) => findings)).toEqual([1, 3]);
  expect((await cli(repo, ['audit'])).stdout).toContain('1 new finding (1 high); 3 baselined.');
  const all = await report(repo, ['audit', '--no-baseline']);
  expect([all.summary.total, all.baseline, all.health]).toEqual([4, undefined, result.health]);
});

test('counts identical findings, and points out the entries that are fixed', async () => {
  const repo = await baselined({ 'a.md': dead('one', 'one'), 'b.md': dead('two') });
  repo.write({ 'a.md': dead('one', 'one', 'one') });
  expect(brief(await report(repo, ['audit']))).toEqual(['link a.md:5 one.md']);
  repo.write({ 'a.md': dead('one'), 'b.md': null });
  const result = await report(repo, ['audit']);
  expect(brief(result)).toEqual([]);
  expect(result.baseline.fixed).toEqual([
    { path: 'a.md', check: 'link', text: 'one.md' },
    { path: 'b.md', check: 'link', text: 'two.md' },
  ]);
  expect((await cli(repo, ['audit'])).stdout).toContain(
    'drops them:\n  a.md  link one.md\n  b.md  link two.md',
  );
  expect((await report(repo, WRITE)).baseline.written).toEqual({ added: 0, removed: 2 });
  expect(repo.read(FILE)).toBe(lines(HEADER, entry('a.md', 'one')));
});

test('keeps the entries that it could not judge', async () => {
  const kept = [
    '"a.md" from-a-later-release "x"',
    '"a.md" undocumented "" "retry"',
    entry('docs/unread.md', 'one'),
    entry('other/b.md', 'one'),
  ];
  const repo = Repo.create({
    'a.md': 'Fine.\n',
    'docs/unread.md': Buffer.from([0xff, 0xfe, 0x41]),
    'other/b.md': 'Fine.\n',
    [FILE]: lines(HEADER, entry('a.md', 'one'), ...kept),
  });
  const result = await report(repo, [...WRITE, 'a.md', 'docs']);
  expect(repo.read(FILE)).toBe(lines(HEADER, ...kept));
  expect(result.health.pages.map(({ score }) => score)).toEqual([100, null]);

  repo.commit();
  expect((await report(repo, ['audit'])).baseline.fixed).toHaveLength(1);
  expect((await report(repo.clone('--depth=1'), ['audit'])).baseline.fixed).toEqual([]);
});

test('shards write the file that one audit would', async () => {
  const files = Object.fromEntries([...'abcdef'].map((name) => [`${name}.md`, dead(name + name)]));
  const repo = Repo.create(files);
  for (const shard of ['1/2', '2/2']) await cli(repo, [...WRITE, '--shard', shard]);
  expect(repo.read(FILE)).toBe((await baselined(files)).read(FILE));
});

test('the names in the file do not pass for code', async () => {
  const repo = Repo.create({
    'app.py': 'def fetch_all(a):\n    return a\n',
    'README.md': 'Call `fetch_all`. See ADR-001, ADR-002 and ADR-009.\n',
    ...Object.fromEntries(
      [1, 2, 3].map((n) => [`docs/adr/000${n}-x.md`, `# ADR-00${n}: X\n\nStatus: accepted\n`]),
    ),
  });
  repo.commit({ 'app.py': 'LIMIT = 1\n' });
  const before = await report(repo, ['audit']);
  expect(before.findings.map(({ check }) => check)).toEqual(['symbol', 'reference']);
  await cli(repo, WRITE);
  expect(await report(repo, ['audit', '--no-baseline'])).toMatchObject({ findings: before.findings });
});

test('--fix leaves baselined findings alone, unless told to ignore the baseline', async () => {
  const repo = Repo.create({ 'README.md': dead('old'), 'old.md': '# Page\n\nSome words.\n' });
  repo.commit({ 'new.md': { from: 'old.md' } });
  await cli(repo, WRITE);
  expect((await report(repo, ['audit', '--fix'])).fixed).toEqual([]);
  expect((await report(repo, ['audit', '--no-baseline'])).recommended_next_command).toBe(
    'docs-drift audit --no-baseline --fix',
  );
  await cli(repo, ['audit', '--fix', '--no-baseline']);
  expect(repo.read('README.md')).toBe(dead('new'));
});

test('a check passes over recorded findings, but never over an unmet mapping', async () => {
  const repo = Repo.create({
    'docs-drift-mapping.toml': '[areas.app]\ncode_globs = ["app.py"]\ndocs_paths = ["a.md"]\n',
    'a.md': dead('b'),
    'b.md': '# B\n',
    'app.py': 'x = 1\n',
  });
  const recorded = lines(HEADER, entry('a.md', 'b'), '"a.md" mapping "" "app"');
  repo.commit({ 'b.md': null, 'app.py': 'x = 2\n', [FILE]: recorded });
  const result = await report(repo, LAST_COMMIT);
  expect(brief(result)).toEqual(['mapping a.md:1']);
  expect(result.baseline).toEqual({ baselined: 1, fixed: [] });
});

test('a check does not let an old entry cover a new copy', async () => {
  const sample = (key) => lines('```json', '{', '  "a": 1', `  "${key}": 2`, '}', '```', '');
  const repo = await baselined({ 'a.md': sample('b') });
  expect(repo.read(FILE)).toBe(lines(HEADER, '"a.md" example "\\"a\\": 1"'));
  repo.commit({ 'a.md': sample('b') + sample('c') });
  expect(brief(await report(repo, LAST_COMMIT))).toEqual(['example a.md:10 "a": 1']);
});

test('reads the file as editors save it, and says what is wrong with it', async () => {
  const repo = Repo.create({ 'a.md': dead('one') });
  repo.write({ [FILE]: `\uFEFF${HEADER}\r\n\r\n${entry('a.md', 'one')} \r\n` });
  expect((await cli(repo, ['audit'])).code).toBe(0);
  for (const [content, message] of [
    [lines(HEADER, '<<<<<<< HEAD', entry('a.md', 'one')), ':2: a merge conflict'],
    [lines('docs-drift baseline 2', 'anything'), ':1: version 2 is newer'],
    [lines(entry('a.md', 'one')), ':1: expected "docs-drift baseline 1"'],
    [lines(HEADER, '"a.md" link "\\q"'), ':2: expected an entry'],
  ]) {
    repo.write({ [FILE]: content });
    expect(await cli(repo, WRITE)).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(FILE + message),
    });
    expect(repo.read(FILE)).toBe(content);
  }
});

test('a check adds to the file, and reads it from the working tree', async () => {
  const repo = await baselined({ 'a.md': dead('one') });
  repo.commit({ 'b.md': dead('two') });
  expect((await report(repo, [...LAST_COMMIT, '--write-baseline'])).baseline.written).toEqual({
    added: 1,
    removed: 0,
  });
  expect(repo.read(FILE)).toBe(lines(HEADER, entry('a.md', 'one'), entry('b.md', 'two')));
  expect(brief(await report(repo, LAST_COMMIT))).toEqual([]);
  expect(brief(await report(repo, [...LAST_COMMIT, '--no-baseline']))).toEqual(['link b.md:1 two.md']);
});
