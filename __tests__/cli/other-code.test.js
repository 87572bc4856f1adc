import { ask, GOOD, GOOD_BRIEF, GUIDE, project } from '../llm/project.js';
import { answering } from '../support/anthropic.js';
import { brief, changed, cli, lines, parseReport, report } from '../support/cli.js';
import { Repo } from '../support/repo.js';

const python = (...code) => lines('```python', ...code, '```');
const against = (other, ...more) => ['check', '--code', other.directory, '--range', 'HEAD~1..HEAD', ...more];

const client = (method, timeout) =>
  lines(
    'class Client:',
    `    def __init__(self, request_timeout=${timeout}):`,
    '        pass',
    `    def ${method}(self, path):`,
    '        return path',
  );
const scripts = (...names) =>
  JSON.stringify({ scripts: Object.fromEntries(names.map((name) => [name, `node ${name}.js`])) }, null, 2);

const sdk = () =>
  changed(
    {
      'widget/__init__.py': 'from .client import Client\n',
      'widget/client.py': client('fetch_all', 10),
      'tools/make_tables.py': 'print(1)\n',
      'docs/guide.md': '# Guide\n\n## Retries\n',
      'docs/old-page.md': 'Call `Client.fetch_all`.\n',
      'package.json': scripts('gen:types', 'test'),
    },
    {
      'widget/client.py': client('list_all', 30),
      'tools/make_tables.py': null,
      'docs/guide.md': '# Guide\n',
      'docs/old-page.md': null,
      'package.json': scripts('test'),
    },
  );

const SITE = {
  'README.md': lines(
    '# Widget',
    '',
    'Call `Client.fetch_all` for every item.',
    '',
    'The default `request_timeout` is 10.',
    '',
    'Run `npm run gen:types`, then `tools/make_tables.py`.',
    '',
    'See [retries](https://github.com/acme/widget/blob/main/docs/guide.md#retries).',
    '',
    'See [more](https://github.com/acme/widget/blob/main/docs/old-page.md), or [ours](/docs/old-page.md).',
  ),
};
const LINKS = [
  'anchor README.md:9 #retries',
  'link README.md:11 https://github.com/acme/widget/blob/main/docs/old-page.md',
];

test('judges our docs, and none of theirs, against the other change', async () => {
  const [site, other] = [Repo.create(SITE), sdk()];
  const result = await report(site, against(other));
  expect(brief(result)).toEqual([
    'symbol README.md:3 fetch_all → list_all',
    'value README.md:5 10 → 30',
    'script README.md:7 gen:types',
    'path README.md:7 tools/make_tables.py',
    ...LINKS,
  ]);
  expect(result).toMatchObject({
    base: other.git('rev-parse', 'HEAD~1'),
    head: site.git('rev-parse', 'HEAD'),
    incomplete: [],
  });
  expect(result.impact).toBeUndefined();
  const cited = result.findings.flatMap(({ evidence }) => evidence.map(({ repository }) => repository));
  expect(new Set(cited)).toEqual(new Set(['https://github.com/acme/widget']));
});

test('leaves out what this repository has itself, unless an import says that it is theirs', async () => {
  const consumer = Repo.create({
    'README.md': `${SITE['README.md']}\n${python('import widget', 'theirs = widget.Client()', 'theirs.fetch_all("/")')}`,
    'app.py': client('fetch_all', 10),
    'tools/make_tables.py': 'print(2)\n',
    'package.json': scripts('gen:types'),
  });
  expect(brief(await report(consumer, against(sdk())))).toEqual([
    ...LINKS,
    'symbol README.md:16 fetch_all → list_all',
  ]);
});

test("a page for our contributors is not about the other project's internals", async () => {
  const other = changed(
    { 'a.py': 'def _load_cache():\n    pass\ndef save_cache():\n    pass\n' },
    { 'a.py': '' },
  );
  const site = Repo.create({ 'CONTRIBUTING.md': 'Call `_load_cache()` and `save_cache()`.\n' });
  expect(brief(await report(site, against(other)))).toEqual(['symbol CONTRIBUTING.md:1 save_cache']);
});

test('a sample that imports the other project counts in any language', async () => {
  const other = changed({ 'src/lib.rs': 'pub fn load_all() {}\n' }, { 'src/lib.rs': '' });
  const site = Repo.create({ 'README.md': lines('```rust', 'use widget::load_all;', '```') });
  expect(brief(await report(site, against(other)))).toEqual(['symbol README.md:2 load_all']);
});

test('--fix writes this working tree alone, from inside a hook too', async () => {
  const [site, other] = [Repo.create({ 'a.txt': 'a' }), sdk()];
  site.write({ 'docs/old-page.md': 'Call `Client.fetch_all`.\r\n' }).git('add', '-A');
  const env = {
    GIT_DIR: site.path('.git'),
    GIT_INDEX_FILE: site.path('.git/index'),
    GIT_WORK_TREE: site.directory,
  };
  expect((await cli(site, against(other, '--format', 'diff'), { env })).stdout).toContain(
    '+++ b/docs/old-page.md',
  );
  const result = await report(site, against(other, '--fix'), { env });
  expect([result.findings, result.fixed.length]).toEqual([[], 1]);
  expect(site.read('docs/old-page.md')).toBe('Call `Client.list_all`.\r\n');
  expect(other.git('status', '--porcelain')).toBe('');
});

test('works on bare clones, and on a clone inside this working tree', async () => {
  const [site, other] = [Repo.create({ 'README.md': 'Call `Client.fetch_all`.\n' }), sdk()];
  const expected = ['symbol README.md:1 fetch_all → list_all'];
  const bare = other.clone('--bare');
  const result = await report(site.clone('--bare'), against(bare));
  expect(brief(result)).toEqual(expected);
  expect(result.findings[0].evidence[0].repository).toBe(bare.directory);

  site.git('clone', '-q', other.directory, 'sdk');
  const nested = await report(site, ['check', '--code', 'sdk', '--since', 'HEAD~1']);
  expect(brief(nested)).toEqual(expected);
  expect(nested.recommended_next_command).toBe('docs-drift check --code sdk --since HEAD~1 --fix');
});

test('the model reads our page beside their change, and edits only ours', async () => {
  const [site, other] = [Repo.create({ 'docs/guide.md': GUIDE }), project()];
  const result = await ask(site, answering([GOOD]), [], against(other));
  expect(brief(result)).toEqual([GOOD_BRIEF]);
  expect(result.findings[0].evidence).toMatchObject([
    {
      path: 'src/queue.js',
      commit: other.git('rev-parse', 'HEAD'),
      repository: 'https://github.com/acme/widget',
    },
  ]);
  await ask(site, answering([GOOD]), ['--fix'], against(other));
  expect(site.read('docs/guide.md')).toContain(GOOD.edit.new);
  expect(other.read('docs/guide.md')).toBe(GUIDE);
});

test('says in which repository a file could not be read', async () => {
  const other = changed({ 'a.py': 'def load_all():\n    pass\n' }, { 'a.py': 'x = 1\n'.repeat(800_000) });
  const { incomplete } = await report(Repo.create(SITE), against(other));
  expect(incomplete).toEqual([
    { path: 'a.py', reason: expect.stringMatching(/^in https:\/\/github.com\/acme\/widget, /) },
  ]);
});

test('refuses what it cannot do', async () => {
  const [site, other] = [Repo.create({ ...SITE, 'sub/a.txt': 'a' }), sdk()];
  const range = ['--range', 'HEAD~1..HEAD'];
  for (const [args, message] of [
    [['--impact'], '--impact needs --code'],
    [['--code', other.directory], '--code needs --range or --since'],
    [['--code', 'nowhere', ...range], 'nowhere is not a directory'],
    [['--code', 'sub', ...range], 'sub is part of this repository'],
    [['--code', other.directory, '--range', 'v9..HEAD'], `In ${other.directory}: "v9" is not a commit`],
  ]) {
    const { code, stdout, stderr } = await cli(site, ['check', ...args]);
    expect([code, stdout, stderr]).toEqual([2, '', expect.stringContaining(message)]);
  }
});

describe('--since', () => {
  function history() {
    const repo = Repo.create();
    const start = repo.commit(
      {
        'a.py': 'def load_all():\n    pass\n',
        'b.py': 'def save_all():\n    pass\n',
        'README.md': '`load_all()`\n\n`save_all()`\n',
      },
      'Start',
      '2020-01-01T12:00:00Z',
    );
    repo.commit({ 'a.py': '' }, 'Tidy [skip-docs-check]', '2020-03-01T12:00:00Z');
    repo.commit({ '.doc-review-cursor': `${start}\n` }, 'Review', '2020-03-02T12:00:00Z');
    return { repo, start };
  }

  test.each(['HEAD~2', '2020-02-01', 'last-review'])(
    '%s reaches the working tree, past a skip token',
    async (when) => {
      const { repo, start } = history();
      const result = await report(repo.write({ 'b.py': '' }), ['check', '--since', when]);
      expect([result.base, ...brief(result)]).toEqual([
        start,
        'symbol README.md:1 load_all',
        'symbol README.md:3 save_all',
      ]);
    },
  );

  test('ends at HEAD where nothing is checked out', async () => {
    const clone = history().repo.clone('--no-checkout');
    const { code, stdout } = await cli(clone, ['check', '--since', 'HEAD~2', '--format', 'json']);
    expect([code, ...brief(parseReport(stdout))]).toEqual([1, 'symbol README.md:1 load_all']);
  });

  test('refuses a text that is no time', async () => {
    const { code, stderr } = await cli(history().repo, ['check', '--since', 'a while']);
    expect([code, stderr]).toEqual([2, expect.stringContaining('"a while"')]);
  });
});
