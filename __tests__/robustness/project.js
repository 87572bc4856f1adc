// A small project with drift of many kinds, for saving in other ways and for burying in hostile text.
import { lines } from '../support/cli.js';

const GUIDE = lines(
  '---',
  'title: Café guide',
  '---',
  '',
  '# Café guide',
  '',
  'Read [the setup](setup.md#first-steps) and [the notes][notes] first.',
  'Widget requires Node.js 18 or later and Python 3.9 or later.',
  '',
  '[notes]: notes.md',
  '',
  'Options',
  '-------',
  '',
  '| Name | Meaning |',
  '| --- | --- |',
  '| `MAX_RETRIES` | Defaults to `3`. |',
  '| `WIDGET_TOKEN` | The token. |',
  '',
  '> The helpers are in',
  '> `src/helpers.py`.',
  '',
  '```sh',
  'npm run build:all # everything',
  'make \\',
  '  dist-clean',
  'widget --dry-run',
  '```',
  '',
  '```python',
  '# fetch_items is the way in',
  'from widget import fetch_items',
  'fetch_items(page_size=10)',
  '```',
  '',
  '```',
  'src/',
  '├── helpers.py  # small things',
  '├── other.py',
  '└── widget.py',
  '```',
  '',
  '<!-- docs-drift-ignore -->',
  'Call `fetch_items` here.',
  '',
  '- Call `fetch_items`',
  '  to list them.',
);

const source = (name, retries, variable, flag) =>
  lines(
    '# Café',
    'import argparse, os',
    `MAX_RETRIES = ${retries}`,
    `TOKEN = os.environ["${variable}"]`,
    'parser = argparse.ArgumentParser(prog="widget")',
    `parser.add_argument("${flag}", action="store_true", help="Change nothing")`,
    '',
    `def ${name}(page_size=10):`,
    '    """List them."""',
    '    return sorted(range(page_size))',
  );
const manifest = (script, node) =>
  lines(JSON.stringify({ name: 'widget', engines: { node }, scripts: { [script]: 'tsc -b' } }, null, 2));
const pyproject = (python) => lines('[project]', 'name = "widget" # café', `requires-python = "${python}"`);
const makefile = (target) => lines('# Café', 'all:', '\techo all', `${target}:`, '\trm -rf \\', '\t  dist');

export const BEFORE = {
  'docs/guide.md': GUIDE,
  'docs/setup.md': lines('# Setup', '', '## First steps', '', 'Install it, then run it once.'),
  'docs/notes.md': lines('# Notes', '', 'Nothing yet.'),
  'docs/billing.md': lines('# Billing'),
  'docs-drift-mapping.toml': lines(
    '# Café',
    '[areas.billing]',
    'code_globs = ["billing/**"]',
    'docs_paths = ["docs/billing.md"]',
  ),
  'docs-drift-rules.yml': lines(
    '# Café',
    'rules:',
    '  - id: rates',
    '    description: New rate',
    '    file_patterns:',
    '      - billing/*.py',
    '    content_patterns:',
    "      - '^RATE = \\d+$'",
    '    priority: high',
    '    required_docs:',
    '      - docs/rates.md',
  ),
  'package.json': manifest('build:all', '>=18'),
  'pyproject.toml': pyproject('>=3.9'),
  Makefile: makefile('dist-clean'),
  'billing/rates.py': lines('RATE = 1'),
  'src/helpers.py': lines('def helper():', '    return 1'),
  'src/other.py': lines('OTHER = 1'),
  'src/widget.py': source('fetch_items', 3, 'WIDGET_TOKEN', '--dry-run'),
};

export const AFTER = {
  'docs/setup.md': lines('# Setup', '', '## Getting started', '', 'Install it, then run it once.'),
  'docs/notes.md': null,
  'docs/remarks.md': BEFORE['docs/notes.md'],
  'package.json': manifest('build:every', '>=20'),
  'pyproject.toml': pyproject('>=3.11'),
  Makefile: makefile('clean-dist'),
  'billing/rates.py': lines('RATE = 2'),
  'src/helpers.py': null,
  'src/tools.py': BEFORE['src/helpers.py'],
  'src/widget.py': source('list_items', 5, 'WIDGET_API_TOKEN', '--no-write'),
};

export const FINDINGS = [
  'mapping docs/billing.md:1',
  'anchor docs/guide.md:7 #first-steps → #getting-started',
  'value docs/guide.md:8 18 → 20',
  'value docs/guide.md:8 3.9 → 3.11',
  'link docs/guide.md:10 notes.md → remarks.md',
  'value docs/guide.md:17 3 → 5',
  'env docs/guide.md:18 WIDGET_TOKEN → WIDGET_API_TOKEN',
  'path docs/guide.md:21 src/helpers.py → src/tools.py',
  'script docs/guide.md:24 build:all → build:every',
  'script docs/guide.md:26 dist-clean → clean-dist',
  'flag docs/guide.md:27 --dry-run → --no-write',
  'symbol docs/guide.md:31 fetch_items → list_items',
  'symbol docs/guide.md:32 fetch_items → list_items',
  'symbol docs/guide.md:33 fetch_items → list_items',
  'tree docs/guide.md:38 helpers.py → tools.py',
  'symbol docs/guide.md:46 fetch_items → list_items',
  'rule docs/rates.md:1',
];

export const FIXED_GUIDE = GUIDE.split('\n')
  .map((source, index) =>
    FINDINGS.reduce((text, finding) => {
      const [, line, old, replacement] = /guide\.md:(\d+) (.+) → (.+)/.exec(finding) ?? [];
      return Number(line) === index + 1 ? text.replace(old, replacement) : text;
    }, source),
  )
  .join('\n');
