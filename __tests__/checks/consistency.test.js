import { lines } from '../support/cli.js';
import { audited, auditedInBrief, caused } from '../support/content.js';

const PROJECT = {
  'pyproject.toml': '[project]\nname = "widget"\nrequires-python = ">=3.10"\n',
  'widget/client.py': lines(
    'MAX_BATCH_SIZE = 100',
    'def connect(max_retries=3, idle_timeout=30, log_level="info", timeout=5): pass',
  ),
  'README.md': lines(
    '## Requirements\n\nWidget requires Python 3.10 or later.\n\n## Options\n',
    '- `max_retries`: how often to try. Defaults to `3`.',
    '- `idle_timeout`: defaults to 30 seconds.',
    '- `log_level`: defaults to `info`.',
    '- `timeout`: defaults to `5`.',
    '- `batch_size`: at most 100.',
  ),
};

test('the page that disagrees with the code is reported', async () => {
  const findings = await audited('consistency', {
    ...PROJECT,
    'docs/install.md': '# Installation\n\nYou need Python 3.8+.\n',
    'docs/options.md': lines(
      '| Option | Default |\n| - | - |\n| `max_retries` | `5` |\n',
      '### `log_level`\n\nDefault: `"debug"`\n',
      '### Batches\n\nThe maximum `batch_size` is 500.',
    ),
  });
  expect(findings.map(({ message }) => message)).toEqual([
    'The minimum version of `python` is `3.8` here, but `3.10` in `README.md` and in the code',
    'The default of `max_retries` is `5` here, but `3` in `README.md` and in the code',
    'The default of `log_level` is `debug` here, but `info` in `README.md` and in the code',
    'The limit of `batch_size` is `500` here, but `100` in `README.md` and in the code',
  ]);
  expect(findings[1].evidence.map(({ path, line }) => `${path}:${line}`)).toEqual([
    'widget/client.py:2',
    'README.md:7',
  ]);
});

test('other units, conditions, namesakes and other projects pass', async () => {
  const files = {
    ...PROJECT,
    'widget/audit.py': 'def record(log_level="debug"): pass\n',
    'docs/options.md': [
      '`idle_timeout` defaults to 30000 ms.',
      'On Windows, `max_retries` defaults to `9`.',
      'Before version 2, `max_retries` had a default of `1`.',
      'Like `max_retries`, `max_redirects` defaults to `20`.',
      '`log_level` defaults to `debug`.',
      '`timeout` defaults to `7`.',
    ].join('\n\n'),
    'CONTRIBUTING.md': '## Requirements\n\nYou need Python 3.12+.\n',
    'examples/bot/pyproject.toml': '[project]\nname = "bot"\n',
    'examples/bot/README.md': '## Requirements\n\nYou need Python 3.8+.\n',
  };
  expect(await auditedInBrief('consistency', files)).toEqual([]);
});

test('a change answers only for the statements that it wrote', async () => {
  const before = { ...PROJECT, 'docs/options.md': '`log_level` defaults to `debug`.\n' };
  const after = {
    'docs/options.md': 'Note that `log_level` defaults to `debug`.\n\n`max_retries` defaults to `5`.\n',
    'docs/install.md': '# Installation\n\nYou need Python 3.8+.\n',
  };
  expect(await caused('consistency', before, after)).toEqual([
    'consistency docs/install.md:3 3.8',
    'consistency docs/options.md:3 5',
  ]);
  expect(
    await caused('consistency', before, { 'docs/logs.md': '`log_level` defaults to `info`.\n' }),
  ).toEqual(['consistency docs/options.md:1 debug']);
});

test('options of two groups, and a project among the tests, are not compared', async () => {
  const entry = (group, value) => `## ${group}.max_retries\n\nDefault: \`${value}\`\n`;
  const findings = await audited('consistency', {
    ...PROJECT,
    'README.md': `${entry('client', 3)}\n## Requirements\n\nWidget requires Python 3.10 or later.\n`,
    'docs/pool.md': entry('pool', 40),
    'docs/options.md': entry('client', 5),
    'tests/mock/README.md': '# Installation\n\nYou need Python 3.8+.\n',
  });
  expect(findings.map(({ doc }) => doc.path)).toEqual(['docs/options.md']);
});
