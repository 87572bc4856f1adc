import { matcher } from '../../src/config/globs.js';
import { parseConfig } from '../../src/config/load.js';
import { compilePattern } from '../../src/config/python-regex.js';
import { frontMatterSources } from '../../src/docs/front-matter-sources.js';
import { Page } from '../../src/docs/page.js';
import { declaredSources } from '../../src/docs/sources.js';
import { FileTree } from '../../src/git/file-tree.js';
import { Ledger } from '../../src/model/ledger.js';

const page = (path, text = '') => new Page(path, text, new Ledger());

test.each([
  ['src/*.py', 'src/a/b.py', false, true],
  ['*.py', 'a/b.py', false, true],
  ['**/*.py', 'a.py', true, true],
  ['src/**/*.py', 'src/a.py', true, true],
  ['**/tests/**', 'tests/a.py', true, true],
  ['**/test_*.py', 'a/latest_b.py', false, false],
  ['[!a].py', 'b.py', true, true],
  ['{name}/{name}.ts', 'a/a.ts', true, true],
  ['{name}/{name}.ts', 'a/b.ts', false, false],
  ['{name}.md', 'a.md', true, true],
])('%s on %s', (pattern, path, standard, fnmatch) => {
  expect([matcher([pattern])(path), matcher([pattern], 'fnmatch')(path)]).toEqual([standard, fnmatch]);
});

test.each([
  [String.raw`(?P<q>["'])a(?P=q)`, `"a"`, `"a'`],
  [String.raw`\Aab\Z`, 'ab', 'abZ'],
  ['(?i)ab', 'AB', 'ac'],
  ['(?i:a[b-c])d', 'ACd', 'ACD'],
  ['(?i)a(?-i:b)', 'Ab', 'AB'],
  ['(?i:[^a])', 'b', 'A'],
  ['(?x) a \\  b  # a [note (here\n [ #]c', 'a b#c', 'ab#c'],
  ['^a{,2}$', 'aa', 'aaa'],
  ['^[]a]+$', ']a', 'b'],
  ['a(?#note)++(?>b)', 'aab', 'b'],
  [String.raw`\(?P<a>`, 'P<a>', '<a>'],
])('the pattern %j', (pattern, yes, no) => {
  expect([yes, no].map((line) => compilePattern(pattern).test(line))).toEqual([true, false]);
});

test.each([
  ['---\nsources: src/a.ts\n---\n', ['src/a.ts']],
  ['---\r\nsources:\r\n- src/a.ts # main\r\n- "!src/b.ts"\r\ntitle: A\r\n---\r\n', ['src/a.ts', '!src/b.ts']],
  ['---\nsources: [\n  src/*.{ts,js},\n  ../lib,\n]\n---\n', ['src/*.{ts,js}', 'lib']],
  ['---\nsources: [https://example.com]\ndocs-drift:\n  sources:\n    - Makefile\n---\n', ['Makefile']],
  ['---\ndocs-drift: { sources: [src] }\n---\n', ['src']],
  ['+++\nsources = ["src/a.ts"]\n+++\n', ['src/a.ts']],
  ['+++\n[docs-drift]\nsources = "src"\n+++\n', ['src']],
  ['---\nsources:\n  - https://example.com/a.ts\n---\n', []],
  ['---\nsources: ["A survey, 2019", 10.1000/182]\n---\n', []],
  ['---\nsources:\n  - title: Survey\n    url: a/b\n---\n', []],
  ['---\nsources: [docs, interviews]\n---\n', []],
  ['---\nvideo:\n  sources: [a.mp4]\n---\n', []],
  ['# Title\n\nsources: src/a.ts\n', []],
])('front matter %j', (text, sources) => {
  expect(frontMatterSources(page('docs/a.md', text))).toEqual(sources);
});

test('a doc is about the code whose area expects it', () => {
  const config = parseConfig(
    'a.toml',
    `areas.named = { code_globs = "ui/{name}/**", docs_paths = "docs/{name}.md" }
     areas.near = { code_globs = "lib/**", docs_paths = "{nearest}/README.md" }`,
  );
  const code = [
    'ui/dial/a.ts',
    'ui/knob/a.ts',
    'lib/a.ts',
    'lib/io/a.ts',
    'lib/README.md',
    'lib/io/README.md',
  ];
  const files = new FileTree(new Map(code.map((path) => [path, { mode: '100644', id: path }])));
  const about = (path) => code.filter(declaredSources(page(path), config, files));
  expect(about('docs/dial.md')).toEqual(['ui/dial/a.ts']);
  expect(about('lib/README.md')).toEqual(['lib/a.ts']);
  expect(declaredSources(page('other.md'), config)).toBeUndefined();
});
