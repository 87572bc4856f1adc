import { brief, cli, lines, report } from '../support/cli.js';
import { fence } from '../support/edits.js';
import { Repo } from '../support/repo.js';

const client = (...methods) =>
  lines('class Client:', ...methods.map((name) => `    def ${name}(self, a, b):\n        return a + b\n`));
const blamed = ({ findings }) => findings.map(({ broken_by: by }) => by?.subject ?? null);

function history(...commits) {
  const repo = Repo.create();
  for (const [index, files] of commits.entries()) repo.commit(files, `step ${index}`);
  return repo;
}

test('names the commit that broke a claim, and follows later renames', async () => {
  const repo = history(
    {
      'widget/client.py': client('fetch_all', 'close'),
      'docs/a.md': '# Setup\n\nInstall it with care.\n',
      'README.md': 'Call `fetch_all`. See [a](docs/a.md) or `docs/a.md`.\n',
    },
    { 'widget/client.py': client('fetch_many', 'close') },
    { 'docs/b.md': { from: 'docs/a.md' } },
    { 'widget/client.py': client('list_items', 'close'), 'docs/c.md': { from: 'docs/b.md' } },
  );
  const result = await report(repo, ['audit']);
  expect(brief(result)).toEqual([
    'symbol README.md:1 fetch_all → list_items',
    'link README.md:1 docs/a.md → docs/c.md',
    'path README.md:1 docs/a.md → docs/c.md',
  ]);
  expect(blamed(result)).toEqual(['step 1', 'step 2', 'step 2']);

  expect((await cli(repo, ['audit', '--fix'])).code).toBe(0);
  expect(repo.read('README.md')).toBe('Call `list_items`. See [a](docs/c.md) or `docs/c.md`.\n');
});

test('traces options, variables, defaults, versions, scripts and headings', async () => {
  const code = (flag, variable, port) =>
    lines(
      `program.name('widget').option('${flag}', 'x');`,
      `const url = process.env.${variable};`,
      `export const defaults = { maxPort: ${port} };`,
    );
  const manifest = (node, script) =>
    JSON.stringify({ name: 'widget', engines: { node }, scripts: { [script]: 'tsc' } }, null, 2);
  const readme = (title) =>
    lines(
      `# ${title}`,
      '',
      'Some words that stay the same.',
      '',
      '# Use',
      '',
      'Pass `--out-dir` and set `DATABASE_URL`.',
      '',
      '`maxPort` defaults to 10.',
      '',
      'Requires Node.js 18 or later.',
      '',
      'Run `npm run compile`. [Up](#setup)',
    );
  const repo = history(
    {
      'cli.js': code('--out-dir', 'DATABASE_URL', 10),
      'package.json': manifest('>=18', 'compile'),
      'README.md': readme('Setup'),
    },
    { 'cli.js': code('--output', 'DB_URL', 20) },
    { 'package.json': manifest('>=20', 'bundle') },
    { 'cli.js': code('--output', 'DB_URL', 30), 'README.md': readme('Install') },
  );
  const result = await report(repo, ['audit']);
  expect(brief(result)).toEqual([
    'flag README.md:7 --out-dir → --output',
    'env README.md:7 DATABASE_URL → DB_URL',
    'value README.md:9 10 → 30',
    'value README.md:11 18 → 20',
    'script README.md:13 compile → bundle',
    'anchor README.md:13 #setup → #install',
  ]);
  expect(blamed(result)).toEqual(['step 1', 'step 1', 'step 1', 'step 2', 'step 2', 'step 3']);
});

test('reports what is certainly broken with no history, and nothing that never held', async () => {
  const repo = history({
    'widget/client.py': client('send', 'close'),
    'package.json': '{"scripts": {"test": "jest"}}',
    'README.md': lines(
      '[a](gone.md) [b](#nowhere)',
      '',
      '## `Client`',
      '',
      '- `.send()`',
      '- `.next()`',
      '',
      'Use `lodash_map`, `--no-such` and `your/file.txt`.',
      '',
      fence('sh', 'npm test', 'npm run lint'),
    ),
  });
  const result = await report(repo, ['audit']);
  expect(brief(result)).toEqual([
    'link README.md:1 gone.md',
    'anchor README.md:1 #nowhere',
    'symbol README.md:6 next',
    'script README.md:12 lint',
  ]);
  expect(blamed(result)).toEqual([null, null, null, null]);
});

test('leaves alone a name that the doc took up only after it had left the code', async () => {
  const repo = history(
    { 'a.py': 'def retry_after():\n    pass\n', 'README.md': '# Widget\n' },
    { 'a.py': 'pass\n' },
    { 'README.md': '# Widget\n\nServers send `retry_after`.\n' },
  );
  expect(brief(await report(repo, ['audit']))).toEqual([]);
});

test('says what a shallow clone cannot prove', async () => {
  const repo = history(
    { 'a.py': 'def fetch_all():\n    pass\n', 'README.md': 'Call `fetch_all`.\n' },
    { 'a.py': 'pass\n' },
  );
  const result = await report(repo.clone('--depth=1'), ['audit']);
  expect(brief(result)).toEqual([]);
  expect(result.incomplete).toEqual([
    { path: '.', reason: expect.stringContaining('git fetch --unshallow') },
  ]);
});

test('judges the working tree, a ref, or some paths', async () => {
  const repo = history({
    'a.py': 'def fetch_all():\n    pass\n',
    'README.md': 'Call `fetch_all`.\n',
    'docs/x.md': '[a](no.md)\n',
  });
  repo.write({ 'a.py': 'pass\n' });
  expect(brief(await report(repo, ['audit']))).toEqual([
    'symbol README.md:1 fetch_all',
    'link docs/x.md:1 no.md',
  ]);
  expect(brief(await report(repo, ['audit', '--ref', 'HEAD']))).toEqual(['link docs/x.md:1 no.md']);
  expect(brief(await report(repo, ['audit', 'README.md']))).toEqual(['symbol README.md:1 fetch_all']);
  expect(await cli(repo, ['audit', 'nope'])).toMatchObject({
    code: 2,
    stderr: 'docs-drift: nope is not in the repository.\n',
  });
});

test('checks the latest commits in full, plain words included', async () => {
  const code = (command, size) =>
    lines(`program.name('widget').command('${command}');`, `export const MAX_SIZE = ${size};`);
  const repo = history(
    { 'cli.js': code('serve', 100), 'README.md': 'Run `widget serve`.\n\n`MAX_SIZE` is 100.\n' },
    { 'cli.js': code('start', 200) },
  );
  expect(brief(await report(repo, ['audit']))).toEqual([
    'flag README.md:1 serve → start',
    'value README.md:3 100 → 200',
  ]);
});

test('reports a member that our class or module never had', async () => {
  const repo = history({
    'widget/__init__.py': client('send'),
    'README.md': fence(
      'python',
      'import os',
      'import widget',
      'c = widget.Client()',
      'c.send_all()',
      'widget.fetch_all()',
      'os.fetch_all()',
    ),
  });
  expect(brief(await report(repo, ['audit']))).toEqual([
    'symbol README.md:5 send_all',
    'symbol README.md:6 fetch_all',
  ]);
});

test('trusts a variable only in the sample that makes it', async () => {
  const readme =
    fence('python', 'from widget import Client', 'c = Client()', 'c.send()') +
    '\nLoad `c.pem`.\n\n' +
    fence('python', 'c.set_option(1)');
  expect(
    brief(await report(history({ 'widget/__init__.py': client('send'), 'README.md': readme }), ['audit'])),
  ).toEqual([]);
});

test('lets a doc keep its own label for a parameter that no caller names', async () => {
  const repo = history(
    {
      'index.js': 'export function runFile(scriptPath, options) {}\n',
      'README.md': '### runFile(scriptPath, options)\n',
    },
    { 'index.js': 'export function runFile(file, options) {}\n' },
  );
  expect(brief(await report(repo, ['audit']))).toEqual([]);
});

describe('scripts', () => {
  const manifest = (scripts) => JSON.stringify({ scripts }, null, 2);

  test('a renamed one is cited by the name and the line that it has today', async () => {
    const repo = history(
      { 'package.json': manifest({ perf: 'node perf.js' }), 'README.md': 'Run `npm run perf`.\n' },
      { 'package.json': manifest({ 'test:perf': 'node perf.js' }) },
      { 'package.json': manifest({ build: 'tsc', lint: 'eslint .', 'test:perf': 'node perf.js' }) },
    );
    const result = await report(repo, ['audit']);
    expect(brief(result)).toEqual(['script README.md:1 perf → test:perf']);
    expect(result.findings[0].evidence.at(-1)).toMatchObject({
      line: 5,
      text: '"test:perf": "node perf.js"',
    });

    repo.commit({ 'package.json': manifest({ build: 'tsc', lint: 'eslint .' }) });
    expect(brief(await report(repo, ['audit']))).toEqual(['script README.md:1 perf']);
  });

  test("a missing one is put down to the manifest of the page's other commands", async () => {
    const repo = history({
      'package.json': manifest({ lint: 'eslint .' }),
      'docs/package.json': manifest({ serve: 'eleventy' }),
      'docs/contributing.md': 'Run `npm run lint` and `npm run webpack`.\n',
    });
    const { findings } = await report(repo, ['audit']);
    expect(findings.map(({ message }) => message)).toEqual(['`package.json` has no `webpack`']);
  });
});

test('a linked page that the build now writes is not missing, though the docs have moved since', async () => {
  const repo = history(
    {
      'docs/docs/cli.md': '# CLI\n',
      'docs/docs/api.md': '# API\n',
      'docs/docs/use.md': 'See [a](cli.md) and [b](api.md).\n',
    },
    { 'docs/use.md': { from: 'docs/docs/use.md' }, 'docs/docs': null, 'docs/.gitignore': '/cli.md\n' },
  );
  expect(brief(await report(repo, ['audit']))).toEqual(['link docs/use.md:1 api.md']);
});
