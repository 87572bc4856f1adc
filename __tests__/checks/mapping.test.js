import { brief, changed, cli, drift, LAST_COMMIT, lines, report } from '../support/cli.js';

const CONFIG = 'docs-drift-mapping.toml';
const area = (code, docs, name = 'billing') =>
  lines(`[areas.${name}]`, `code_globs = ${JSON.stringify(code)}`, `docs_paths = ${JSON.stringify(docs)}`);
const [ONE, TWO] = ['total = 1\n', 'total = 2\n'];
const BILLING = {
  [CONFIG]: area(['src/billing/**', '!**/*.test.py'], ['docs/billing.md', 'docs/api/*.md']),
  'src/billing/a.py': ONE,
  'src/billing/b.py': 'rate = 19\n',
  'docs/billing.md': '# Billing\n\nHow it works.\n',
  'docs/api/charges.md': '# Charges\n',
};
const EDIT = { 'src/billing/a.py': TWO };
const UNMET = ['mapping docs/billing.md:1'];

describe('areas', () => {
  test.each([
    ['an edit', EDIT, UNMET],
    ['a deletion', { 'src/billing/a.py': null }, UNMET],
    ['a rename out of the area', { 'lib/a.py': { from: 'src/billing/a.py' } }, UNMET],
    ['a dot file', { 'src/billing/.rates': '19\n' }, UNMET],
    ['white space in the doc', { ...EDIT, 'docs/billing.md': '# Billing\n\nHow it\nworks.  \n\n' }, UNMET],
    ['any one of the docs', { ...EDIT, 'docs/api/charges.md': '# Charges\n\nTwo.\n' }, []],
    ['a negated file', { 'src/billing/a.test.py': ONE }, []],
    ['a comment', { 'src/billing/a.py': `# The sum.\n${ONE}` }, []],
    ['other code', { 'src/other.py': ONE }, []],
  ])('%s', async (_, after, expected) => {
    expect(await drift(BILLING, after)).toEqual(expected);
  });

  test('the finding names the area and lists the code', async () => {
    const { findings } = await report(changed(BILLING, EDIT), LAST_COMMIT);
    expect(findings).toMatchObject([
      {
        severity: 'high',
        message: '1 file of the area `billing` changed, and none of `docs/billing.md`, `docs/api/*.md` did',
        evidence: [{ path: 'src/billing/a.py', line: 1, text: 'modified' }],
      },
    ]);
  });

  test('a file may be in several areas, and route names are literal', async () => {
    const config = area(['app/(auth)/*.ts'], ['a.md'], 'a') + area(['app/**/[id].ts'], ['b.md'], 'b');
    expect(await drift({ [CONFIG]: config }, { 'app/(auth)/[id].ts': ONE })).toEqual([
      'mapping a.md:1',
      'mapping b.md:1',
    ]);
    expect(await drift({ [CONFIG]: config }, { 'app/auth/i.ts': ONE })).toEqual([]);
  });

  test('{name} carries across', async () => {
    const before = {
      [CONFIG]: area(['src/widgets/{name}/**'], ['docs/widgets/{name}/']),
      'docs/widgets/dial/use/intro.md': '# Dial\n',
      'docs/widgets/knob/intro.md': '# Knob\n',
      'docs/widgets/[id]/intro.md': '# Any\n',
    };
    const code = ['dial/a', 'knob/a', '[id]/a', 'new/deep/a', 'index'].map((name) => [
      `src/widgets/${name}.py`,
      ONE,
    ]);
    expect(
      await drift(before, { ...Object.fromEntries(code), 'docs/widgets/knob/intro.md': '# Knobs\n' }),
    ).toEqual([
      'mapping docs/widgets/[id]/intro.md:1',
      'mapping docs/widgets/dial/use/intro.md:1',
      'mapping docs/widgets/new/:1',
    ]);
  });

  test('{nearest} is the closest folder with any of the docs', async () => {
    const before = {
      [CONFIG]: area(['packages/**'], ['{nearest}/ai-docs/', '{nearest}/AGENTS.md']),
      'packages/a/AGENTS.md': '# A\n',
      'packages/a/core/ai-docs/deep/notes.md': '# Core\n',
      'packages/b/AGENTS.md': '# B\n',
    };
    const code = Object.fromEntries(
      ['a/core/src/x', 'a/y', 'b/z', 'c/none'].map((name) => [`packages/${name}.py`, ONE]),
    );
    expect(await drift(before, { ...code, 'packages/a/AGENTS.md': '# A, now\n' })).toEqual([
      'mapping packages/a/core/ai-docs/deep/notes.md:1',
      'mapping packages/b/AGENTS.md:1',
    ]);
    expect(await drift({ ...before, 'AGENTS.md': '# All\n' }, { 'packages/c/none.py': ONE })).toEqual([
      'mapping AGENTS.md:1',
    ]);
  });

  test('front matter works with no config, and repeats no area', async () => {
    const page = lines('---', 'sources: [src/billing/]', '---', '# Billing');
    const before = { 'docs/billing.md': page, 'src/billing/a.py': ONE };
    expect(await drift(before, EDIT)).toEqual(UNMET);
    expect(await drift({ ...BILLING, ...before }, EDIT)).toEqual(UNMET);
    expect(await drift(before, { ...EDIT, 'docs/billing.md': `${page}Two.\n` })).toEqual([]);
  });
});

describe('ways out', () => {
  test('the token in any commit of the range', async () => {
    const repo = changed(BILLING, EDIT);
    repo.commit({}, 'Tidy\n\n[skip-docs-check]');
    repo.commit({ 'notes.txt': 'x' });
    expect(await report(repo, ['check', '--range', 'HEAD~3..HEAD'])).toMatchObject({
      skipped: 'a commit message has [skip-docs-check]',
      findings: [],
    });
  });

  test('the variable', async () => {
    const repo = changed(BILLING, EDIT);
    const skipped = await cli(repo, LAST_COMMIT, { env: { DOCS_DRIFT_SKIP: '1' } });
    expect(skipped).toMatchObject({ code: 0, stdout: expect.stringContaining('DOCS_DRIFT_SKIP') });
    expect((await cli(repo, LAST_COMMIT, { env: { DOCS_DRIFT_SKIP: '0' } })).code).toBe(1);
  });

  test.each([
    ['ignore', 'ignore = ["**/a.py"]\n'],
    ['the check is off', '[checks]\nmapping = "off"\n'],
  ])('%s', async (_, setting) => {
    expect(await drift({ ...BILLING, [CONFIG]: setting + BILLING[CONFIG] }, EDIT)).toEqual([]);
  });

  test('a page that opts out', async () => {
    const out = '<!-- docs-drift-ignore-file -->\n';
    expect(await drift({ ...BILLING, 'docs/billing.md': out }, EDIT)).toEqual([
      'mapping docs/api/charges.md:1',
    ]);
    expect(await drift({ ...BILLING, 'docs/billing.md': out, 'docs/api/charges.md': out }, EDIT)).toEqual([]);
  });

  test('an ignore comment covers the next block alone', async () => {
    const before = {
      'a.txt': 'a',
      'README.md': lines('<!-- docs-drift-ignore -->', '[a](a.txt)', '', '[a](a.txt)'),
    };
    expect(await drift(before, { 'a.txt': null })).toEqual(['link README.md:4 a.txt']);
  });
});

describe('the mapping file', () => {
  const MOVE = { 'src/pay/a.py': { from: 'src/billing/a.py' }, 'src/pay/b.py': { from: 'src/billing/b.py' } };

  test('moved code gets a fix that settles the change', async () => {
    const repo = changed(BILLING, MOVE);
    expect(brief(await report(repo, LAST_COMMIT))).toEqual([
      `mapping ${CONFIG}:2 src/billing/** → src/pay/**`,
      ...UNMET,
    ]);
    expect(brief(await report(repo, [...LAST_COMMIT, '--fix']))).toEqual([]);
    expect(repo.read(CONFIG)).toBe(BILLING[CONFIG].replace('src/billing', 'src/pay'));
  });

  test('a move that updates the mapping raises nothing', async () => {
    for (const [old, now] of [
      ['src/billing', 'src/pay'],
      [/billing(?!\.md)/g, 'pay'],
      ['"src/', '"src/pay/**", "src/'],
    ])
      expect(await drift(BILLING, { ...MOVE, [CONFIG]: BILLING[CONFIG].replace(old, now) })).toEqual([]);
  });

  test('a moved doc gets a fix, and a deleted one a finding', async () => {
    const after = { 'guide/billing.md': { from: 'docs/billing.md' }, 'docs/api/charges.md': null };
    expect(await drift(BILLING, after)).toEqual([
      `mapping ${CONFIG}:3 docs/billing.md → guide/billing.md`,
      `mapping ${CONFIG}:3 docs/api/*.md`,
    ]);
  });

  test('the rules file is mended too, and comments are left alone', async () => {
    const rules = lines(
      '# src/old/*.py',
      'rules:',
      '  - id: a',
      '    new_file_only: true',
      '    file_patterns:',
      '      - src/old/*.py',
    );
    const before = { 'docs-drift-rules.yml': rules, 'src/old/a.py': ONE };
    expect(await drift(before, { 'src/new/a.py': { from: 'src/old/a.py' } })).toEqual([
      'mapping docs-drift-rules.yml:6 src/old/*.py → src/new/*.py',
    ]);
  });
});
