import { brief, changed, drift, LAST_COMMIT, lines, report } from '../support/cli.js';

const CONFIG = 'docs-drift-mapping.toml';
const rule = (...keys) => lines('[[rules]]', 'id = "mine"', ...keys);
const USERS = lines('@router.get("/users")', 'def users(): ...');
const ORDERS = lines('@router.post("/orders/{order_id}")', 'def orders(): ...');
const API = {
  [CONFIG]: rule(
    'description = "New API endpoint"',
    'file_patterns = ["api/*.py"]',
    String.raw`content_patterns = ['@router\.(?P<method>get|post)\("(?P<route>[^"]+)"']`,
    'priority = "high"',
    'required_docs = ["{dir}/AGENTS.md", "docs/{file}.md"]',
    'suggestion_template = "Describe {method} {route} from {path}."',
  ),
  'api/shop.py': USERS,
  'api/AGENTS.md': '# API\n\nPost to `/orders`.\n',
};
const ADDED = { 'api/shop.py': USERS + ORDERS };

test('a finding has the lines, the diff, the docs and the suggestion', async () => {
  const { findings } = await report(changed(API, ADDED), LAST_COMMIT);
  expect(findings).toMatchObject([
    {
      check: 'rule',
      severity: 'high',
      message:
        'New API endpoint (rule `mine`), and `api/AGENTS.md` was not updated and `docs/shop.md` is missing: ' +
        'Describe post /orders/{order_id} from api/shop.py',
      doc: { path: 'api/AGENTS.md' },
      evidence: [{ path: 'api/shop.py', line: 3, text: '@router.post("/orders/{order_id}")' }],
      rule: {
        id: 'mine',
        priority: 'high',
        diff: `--- a/api/shop.py\n+++ b/api/shop.py\n@@ -2,0 +3,2 @@\n${ORDERS.trim().replace(/^/gm, '+')}`,
        missing_docs: ['docs/shop.md'],
        stale_docs: ['api/AGENTS.md'],
        suggestion: 'Describe post /orders/{order_id} from api/shop.py.',
      },
    },
  ]);
});

test.each([
  ['a required doc changed', {}, { ...ADDED, 'docs/shop.md': '# Shop\n' }],
  ['a required doc names the thing', { 'docs/shop.md': 'POST /orders/:id\n' }, ADDED],
  ['the line was there before', {}, { 'api/shop.py': `import os\n${USERS}` }],
  ['the line only moved', ADDED, { 'api/shop.py': ORDERS + USERS }],
  ['the file is not watched', {}, { 'api/deep/shop.py': ORDERS }],
])('quiet when %s', async (_, before, after) => {
  expect(await drift({ ...API, ...before }, after)).toEqual([]);
});

test('without named groups, the new thing is the string that follows', async () => {
  const config = rule(String.raw`content_patterns = ['@router\.(get|post)\(']`, 'required_docs = "api.md"');
  expect(await drift({ [CONFIG]: config, 'api.md': 'We get `/users`.\n' }, { 'a.py': USERS })).toEqual([]);
  expect(await drift({ [CONFIG]: config, 'api.md': 'We post.\n' }, { 'a.py': ORDERS })).toEqual([
    'rule api.md:1',
  ]);
});

test('a rule with no patterns fires on any change, or on new files alone', async () => {
  const keys = ['file_patterns = "jobs/**"', 'required_docs = "jobs.md"'];
  const before = { 'jobs/a.py': 'a = 1\n', 'jobs.md': 'The `SendMail` job.\n' };
  const [any, fresh] = [rule(...keys), rule(...keys, 'new_file_only = true')].map((text) => ({
    ...before,
    [CONFIG]: text,
  }));
  expect(await drift(any, { 'jobs/a.py': 'a = 2\n' })).toEqual(['rule jobs.md:1']);
  expect(await drift(fresh, { 'jobs/a.py': 'a = 2\n', 'jobs/send_mail.py': 'b = 1\n' })).toEqual([]);
  expect(await drift(fresh, { 'jobs/purge.py': 'b = 1\n' })).toEqual(['rule jobs.md:1']);
});

test('a runaway pattern is named, and the others still run', async () => {
  const before = { [CONFIG]: rule(`content_patterns = ['^(a+)+$', 'TODO']`, 'required_docs = "todo.md"') };
  const text = `${'a'.repeat(60)}!\nTODO\n`;
  const result = await report(changed(before, { 'a.txt': text, 'b.txt': `${text}\n` }), LAST_COMMIT);
  expect(brief(result)).toEqual(['rule todo.md:1']);
  expect(result.incomplete).toEqual([
    { path: 'a.txt', reason: expect.stringContaining('^(a+)+$ of the rule "mine" was stopped') },
  ]);
});

describe('docs-drift-rules.yml', () => {
  const RULES = lines(
    'version: 2',
    'linear: { team: DOC }',
    'rules:',
    '  - id: model',
    '    file_patterns: ["**/models/*.py"]',
    '    content_patterns:',
    String.raw`      - '(?i)\Aclass (?P<name>\w+)'`,
    '    new_file_only: no',
    '    priority: Urgent',
    '    suggestion_template:',
    '    required_docs: ["{dir}/ai-docs/*.md"]',
    'ignore_patterns: ["*_test.py"]',
  );
  const AFTER = {
    'models/a.py': 'class A: ...\n',
    'x/models/y/b.py': 'CLASS B\n',
    'z/models/c_test.py': 'class C: ...\n',
  };
  const EXPECTED = ['rule models/ai-docs/*.md:1', 'rule x/models/y/ai-docs/*.md:1'];

  test.each(['docs-drift-rules.yml', 'scripts/docs-drift-rules.yml'])('%s is read as it is', async (path) => {
    const result = await report(changed({ [path]: RULES }, AFTER), LAST_COMMIT);
    expect(brief(result)).toEqual(EXPECTED);
    expect(result.summary.critical).toBe(2);
  });

  test('it is read beside --config, in a clone with no checkout', async () => {
    const clone = changed({ 'docs-drift-rules.yml': RULES }, AFTER).clone('--no-checkout');
    clone.write({ 'other.toml': 'fail_on = "low"\n' });
    expect(brief(await report(clone, [...LAST_COMMIT, '--config', 'other.toml']))).toEqual(EXPECTED);
  });
});

describe('presets', () => {
  async function suggestions(preset, before, after, extra = '') {
    const config = { [CONFIG]: `presets = ["${preset}"]\n${extra}`, 'README.md': '# Shop\n' };
    const { findings, incomplete } = await report(changed({ ...config, ...before }, after), LAST_COMMIT);
    expect(incomplete).toEqual([]);
    return findings.flatMap((finding) => finding.rule.suggestion.split('\n')).sort();
  }
  const NAME_ONLY = (id, name = '{name}') =>
    lines('[[rules]]', `id = "${id}"`, `suggestion_template = "${name}"`);

  test.each([
    [
      'new-endpoint',
      {
        'a.py': lines(
          '@app.get(',
          '    "/a",',
          ')',
          '@bp.route("/b")',
          '    path("c/", views.c),',
          '# @app.get("/no")',
          '@patch("os.getcwd")',
        ),
        'a.ts': lines(
          "router.post('/d', add);",
          "@Get('e')",
          "axios.get('/no', options);",
          "app.get('env');",
        ),
        'a.go': lines('r.GET("/f", f)', 'mux.HandleFunc("POST /g", g)'),
        'A.java': '@GetMapping("/h")\n',
        'config/routes.rb': "  get '/i', to: 'i#show'\n",
        'a.php': "Route::get('/j', $j);\n",
        'A.cs': lines('app.MapGet("/k", K);', '[HttpPost("l")]'),
        'a.rs': lines('#[get("/m")]', '.route("/n", get(n))'),
        'tests/a.py': '@app.get("/no")\n',
      },
      ['/a', '/b', '/d', '/f', '/g', '/h', '/i', '/j', '/k', '/m', '/n', 'c/', 'e', 'l'],
    ],
    [
      'new-api-schema',
      {
        'a.py': 'class Cart(BaseModel): ...\n',
        'a.ts': 'export const Line = z.object({});\n',
        'a.proto': 'message Tax {}\n',
      },
      ['Cart', 'Line', 'Tax'],
    ],
    [
      'new-env-var',
      {
        'a.ts': 'use(process.env.A_1, process.env.NODE_ENV, import.meta.env.A_2);\n',
        'a.py': lines('LIMIT = 3', 'os.environ["B_1"]', 'os.getenv("B_2")'),
        'a.go': 'os.Getenv("C_1")\n',
        '.env.example': 'D_1="x"\n',
      },
      ['A_1', 'A_2', 'B_1', 'B_2', 'C_1', 'D_1'],
    ],
    ['new-hook', { 'a.ts': lines('export function useCart() {}', 'const useOwn = 1;') }, ['useCart']],
    [
      'new-service',
      { 'a.py': 'class TaxService: ...\n', 'a.go': 'type MailService struct {}\n' },
      ['MailService', 'TaxService'],
    ],
    [
      'compose-change',
      {
        'compose.yaml': lines(
          'services:',
          '  cache:',
          '    image: redis',
          '    ports:',
          '      - "6380:6379"',
        ),
      },
      ['6380', 'cache'],
    ],
    [
      'project-config-change',
      { 'pyproject.toml': lines('requires-python = ">=3.11"', '[tool.ruff.lint]') },
      ['3.11', 'ruff'],
    ],
  ])('%s', async (id, after, names) => {
    expect(await suggestions(id, {}, after, NAME_ONLY(id))).toEqual(names);
  });

  test('new-component', async () => {
    const after = {
      'components/Cart.tsx': 'a',
      'components/Cart.test.tsx': 'b',
      'components/Old.vue': 'new',
    };
    expect(await suggestions('new-component', { 'components/Old.vue': 'old' }, after)).toEqual([
      'Describe the component in components/Cart.tsx and its props',
    ]);
  });

  test('an edited line, a second use and a documented name are not new', async () => {
    const before = {
      'a.py': 'a = os.getenv("A_1")\n',
      'b.py': 'os.getenv("B_1")\n',
      'docs/env.md': '`C_1`\n',
    };
    const after = { 'a.py': lines('a = int(os.getenv("A_1", 3))', 'os.environ["B_1"]', 'os.getenv("C_1")') };
    expect(await suggestions('new-env-var', before, after)).toEqual([]);
  });

  test('none applies unasked', async () => {
    expect(await drift({ 'README.md': '# Shop\n' }, { 'a.py': USERS })).toEqual([]);
  });
});
