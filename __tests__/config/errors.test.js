import { existsSync } from 'node:fs';
import { cli, LAST_COMMIT, changed } from '../support/cli.js';
import { scratchDirectory } from '../support/repo.js';

const TOML = 'docs-drift-mapping.toml';
const YAML = 'docs-drift-rules.yml';

async function expectFailure(repo, args, message) {
  const { code, stdout, stderr } = await cli(repo, args);
  expect({ code, stdout, stderr }).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  expect(stderr).toMatch(/^docs-drift: .*\n$/);
}

test.each([
  [TOML, '\n[areas.a\n', ':2:9: not valid TOML'],
  [TOML, 'failon = "high"', ':1: unknown key "failon". Did you mean "fail_on"?'],
  [
    TOML,
    'fail_on = "severe"',
    ':1: "fail_on" must be one of critical, high, medium, low, never, not "severe".',
  ],
  [TOML, 'docs = ["a.md"]', ':1: "docs" must be a table, not a list.'],
  [TOML, '[checks]\nlinks = "off"', ':2: unknown key "checks.links". Did you mean "link"?'],
  [
    TOML,
    '[areas.a]\ncode_globs = "a"\ndoc_paths = "b"',
    ':3: unknown key "areas.a.doc_paths". Did you mean "docs_paths"?',
  ],
  [TOML, '[areas.a]\ncode_globs = "a"', ':1: "areas.a.docs_paths" is missing.'],
  [TOML, '[areas.a]\ncode_globs = "../a"\ndocs_paths = "b"', ':2: "areas.a.code_globs" must be relative'],
  [TOML, '[areas.a]\ncode_globs = "a"\ndocs_paths = "{name}.md"', ':3: "areas.a.docs_paths" uses {name}'],
  [TOML, '[areas.a]\ncode_globs = "a"\ndocs_paths = "a/{nearest}/b"', 'only at the start'],
  [TOML, 'presets = ["endpoint"]', ':1: "presets[0]" must be one of new-endpoint,'],
  [TOML, '[rules]\nid = "a"', ':1: "rules" must be a list.'],
  [TOML, '[[rules]]\nid = "a"\n[[rules]]\nid = "a"', ':4: an earlier rule has the same id.'],
  [
    TOML,
    '[[rules]]\nid = "a"\ncontent_patterns = "(a"',
    ':3: "rules[0].content_patterns" has an invalid regular expression, (a (unterminated group).',
  ],
  [TOML, '[[rules]]\nid = "a"\ncontent_patterns = "\\.a"', "For a backslash, use 'single quotes'."],
  [TOML, '[[rules]]\nid = "a"\nrequired_docs = "{folder}/a.md"', ':3: the rule "a" has no {folder}'],
  [YAML, 'rules:\n  - id: a\n   b: [', ':3:1: not valid YAML'],
  [YAML, 'rule:\n  - id: a', ': "rules" is missing.'],
  [
    YAML,
    'rules:\n  - id: a\n  - id: b\n    file_pattern: a',
    ':4: unknown key "rules[1].file_pattern". Did you mean "file_patterns"?',
  ],
  [YAML, 'rules:\n  - id: a\n    priority: soon', ':3: "rules[0].priority" must be one of'],
])('%s with %j', async (file, text, message) => {
  const repo = changed({ [file]: text }, {});
  await expectFailure(
    repo,
    [...LAST_COMMIT, '--output', 'report.txt'],
    message.startsWith(':') ? file + message : message,
  );
  expect(existsSync(repo.path('report.txt'))).toBe(false);
});

test('a missing config file, revision or repository gets one line', async () => {
  const repo = changed({ 'a.md': '# A\n' }, {});
  await expectFailure(repo, [...LAST_COMMIT, '--config', 'none.toml'], 'none.toml does not exist');
  await expectFailure(repo, ['check', '--range', 'nowhere..HEAD'], 'nowhere');
  await expectFailure({ directory: scratchDirectory() }, ['check'], 'is not in a git repository');
});
