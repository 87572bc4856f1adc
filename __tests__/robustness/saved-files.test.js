import { readFileSync } from 'node:fs';
import { brief, changed, cli, drift, LAST_COMMIT, lines, report } from '../support/cli.js';
import { Repo } from '../support/repo.js';
import { AFTER, BEFORE, FINDINGS, FIXED_GUIDE } from './project.js';

const FIX = [...LAST_COMMIT, '--fix'];
const crlf = (text) => text.replaceAll('\n', '\r\n');
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const mixed = (text) => text.replace(/\n(.*\n)?/g, '\r$&');
const each = (files, save) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text && save(text)]));

test.each([
  ['a byte-order mark and CRLF', (text) => `\uFEFF${crlf(text)}`],
  ['lone CR', (text) => text.replaceAll('\n', '\r')],
  ['mixed line ends', mixed],
  ['decomposed accents and no last line end', (text) => text.normalize('NFD').trimEnd()],
  ['UTF-16', (text) => utf16(crlf(text))],
  ['big-endian UTF-16', (text) => utf16(text).swap16()],
])('files saved with %s give the same findings, and a fix keeps every other byte', async (_, save) => {
  const repo = changed(each(BEFORE, save), each(AFTER, save));
  for (const command of [LAST_COMMIT, ['audit']]) {
    const result = await report(repo, command);
    const expected = FINDINGS.filter((line) => command === LAST_COMMIT || !/^(mapping|rule)/.test(line));
    expect([brief(result), result.incomplete]).toEqual([expected, []]);
  }
  const guide = () => readFileSync(repo.path('docs/guide.md'));
  repo.gitWith({ input: (await cli(repo, [...LAST_COMMIT, '--format', 'diff'])).bytes }, 'apply');
  expect(guide()).toEqual(Buffer.from(save(FIXED_GUIDE)));
  repo.git('checkout', '.');
  await cli(repo, FIX);
  expect(guide()).toEqual(Buffer.from(save(FIXED_GUIDE)));
});

test('a checkout that converts line ends is fixed with its own', async () => {
  const repo = changed(BEFORE, AFTER).clone('--config', 'core.autocrlf=true');
  expect(brief(await report(repo, ['check']))).toEqual([]);
  repo.gitWith({ input: (await cli(repo, [...LAST_COMMIT, '--format', 'diff'])).bytes }, 'apply');
  expect(repo.read('docs/guide.md')).toBe(crlf(FIXED_GUIDE));
  repo.git('checkout', '.');
  expect((await report(repo, FIX)).incomplete).toEqual([]);
  expect(repo.read('docs/guide.md')).toBe(crlf(FIXED_GUIDE));
});

test('saving every file another way is no change', async () => {
  expect(
    await drift(
      BEFORE,
      each(BEFORE, (text) => utf16(crlf(text))),
    ),
  ).toEqual([]);
});

test('a Windows-1252 page is read and fixed as such', async () => {
  const page = (anchor) => Buffer.from(`\x93Voil\xe0\x94 \x96 [a](b.md#${anchor})\n`, 'latin1');
  const target = (title) => `# B\n\n## ${title}\n\nThe same words stay here.\n`;
  const repo = changed({ 'a.md': page('café'), 'b.md': target('Café') }, { 'b.md': target('Café crème') });
  await cli(repo, FIX);
  expect(readFileSync(repo.path('a.md'))).toEqual(page('café-crème'));
});

test.each([
  ['UTF-8 with a stray byte', Buffer.concat([Buffer.from('\n# Caf'), Buffer.of(0xe9), Buffer.from(' ü')])],
  ['GBK', Buffer.from('\n# \xb0\xb2\xd7\xb0', 'latin1')],
  ['Windows-1251', Buffer.from('\n# \xd3\xf1\xf2\xe0\xed\xee\xe2\xea\xe0', 'latin1')],
])('a page in %s is named, and links to its headings are not called dead', async (_, bytes) => {
  const result = await report(Repo.create({ 'a.md': '[b](b.md#安装)\n', 'b.md': bytes }), ['audit']);
  expect([brief(result), result.incomplete]).toEqual([
    [],
    [{ path: 'b.md', reason: 'line 2 is not UTF-8, UTF-16 or Windows-1252: save the file as UTF-8' }],
  ]);
});

test('code is read whatever the code page of its comments', async () => {
  const source = (name) =>
    Buffer.from(`# \xb0\xb2\xd7\xb0\ndef ${name}(size):\n    return size * 2\n`, 'latin1');
  const before = { 'README.md': 'Call `fetch_items()`.\n', 'lib.py': source('fetch_items') };
  expect(await drift(before, { 'lib.py': source('list_items') })).toEqual([
    'symbol README.md:1 fetch_items → list_items',
  ]);
});

test('a name lives on in a UTF-16 file that did not change', async () => {
  const source = 'def fetch_items(size):\n    return size\n';
  const before = { 'README.md': 'Call `fetch_items()`.\n', 'a.py': source, 'b.py': utf16(source) };
  expect(await drift(before, { 'a.py': 'SIZE = 1\n' })).toEqual([]);
});

test('a long manifest keeps its scripts when it is put on one line', async () => {
  const manifest = {
    description: 'a '.repeat(3000),
    scripts: { 'build:all': 'tsc' },
    files: Array(50).fill('a'),
  };
  const before = {
    'README.md': 'Run `npm run build:all`.\n',
    'package.json': JSON.stringify(manifest, null, 2),
  };
  expect(await drift(before, { 'package.json': JSON.stringify(manifest) })).toEqual([]);
});

test('names and headings may be in any script, case and escaping', async () => {
  const body = (title, word) => lines(`# ${word}`, '', `## ${title}`, '', `All about ${word} is here.`);
  const before = {
    'README.MD': lines(
      '+++',
      'title = "[x](一.md)"',
      '+++',
      '[a](文档/安装.md) [b](my%20notes.markdown) [c](<my notes.markdown>)',
      '[d](café.md) [e](ru.md#установка) [f](ru.md#%D1%83%D1%81%D1%82%D0%B0%D0%BD%D0%BE%D0%B2%D0%BA%D0%B0)',
      'See `文档/安装.md`.',
    ),
    'b.markdown': lines('---', 'заголовок: "[x](ru.md#установка)"', '---', '[a](ru.md#установка)'),
    '文档/安装.md': body('一', 'one'),
    'my notes.markdown': body('Two', 'two'),
    'cafe\u0301.md': body('Three', 'three'),
    'ru.md': body('Установка', 'four'),
  };
  const after = {
    '文档/设置.md': { from: '文档/安装.md' },
    'our notes.markdown': { from: 'my notes.markdown' },
    'tea.md': { from: 'cafe\u0301.md' },
    'ru.md': body('Запуск', 'four'),
  };
  expect(await drift(before, after)).toEqual([
    'link README.MD:4 文档/安装.md → 文档/设置.md',
    'link README.MD:4 my%20notes.markdown → our%20notes.markdown',
    'link README.MD:4 my notes.markdown → our notes.markdown',
    'link README.MD:5 café.md → tea.md',
    'anchor README.MD:5 #установка → #запуск',
    `anchor README.MD:5 #${encodeURI('установка')} → #${encodeURI('запуск')}`,
    'path README.MD:6 文档/安装.md → 文档/设置.md',
    'anchor b.markdown:4 #установка → #запуск',
  ]);
});

test('config paths may have ./ and backslashes, and a string may stand for a list', async () => {
  const mapping = lines('[areas.a]', "code_globs = '.\\billing\\*.py'", 'docs_paths = "./docs/billing.md"');
  const rules = lines(
    'rules:',
    '- id: a',
    '  file_patterns: .\\billing\\*',
    '  required_docs: docs\\rates.md',
  );
  const before = { ...BEFORE, 'docs-drift-mapping.toml': mapping, 'docs-drift-rules.yml': rules };
  expect(await drift(before, { 'billing/rates.py': 'RATE = 2\n' })).toEqual([FINDINGS[0], FINDINGS.at(-1)]);
});

test.each([
  ['docs-drift-rules.yml', 'rules:\n  - id:\u00A0a\n    priority: low\n', 'no-break space'],
  ['docs-drift-mapping.toml', 'fail_on = “low”\n', 'curly quotes'],
  ['docs-drift-mapping.toml', '```toml\nfail_on = "low"\n```\n', 'Markdown fence'],
])('%s pasted from a page says what is wrong', async (name, text, cause) => {
  expect(await cli(Repo.create({ [name]: text }), ['check'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(cause),
  });
});

test('a manifest that does not parse is named, and its scripts are not called gone', async () => {
  const broken = BEFORE['package.json'].replace('"tsc -b"', '"tsc -b",');
  const result = await report(changed(BEFORE, { 'package.json': broken }), LAST_COMMIT);
  expect([brief(result), result.incomplete]).toEqual([
    [],
    [{ path: 'package.json', reason: expect.stringContaining('not valid JSON') }],
  ]);
});
