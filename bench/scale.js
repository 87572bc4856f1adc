// Times `check` and `audit` on generated monorepos of two sizes. See docs/performance.md.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { percentile, rounded, timedCli } from './timing.js';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('usage: node bench/scale.js FOLDER   (the repositories are generated there once)');
  process.exit(2);
}

const MODULES = 89;
const PAGES = 10;

function source(pkg, module, isRenamed = false) {
  const id = `P${pkg}M${module}`;
  return `import { shared } from './module0.js';

export interface Options${id} {
  timeout?: number;
  retries?: number;
}

export class Service${id} {
  constructor(private readonly options: Options${id} = {}) {}

  ${isRenamed ? 'list' : 'fetch'}Items${id}(limit = 20): string[] {
    return shared(this.options, limit);
  }
}
`;
}

function page(pkg, number) {
  const id = `P${pkg}M${number}`;
  return `# Service ${number}

${'This part of the package keeps a list of items and hands it out a page at a time. '.repeat(8)}

## Usage

Call \`fetchItems${id}()\`, which is in \`src/module${number}.ts\`. See [the next page](page${(number + 1) % PAGES}.md#usage).

\`\`\`ts
const service = new Service${id}({ timeout: 5 });
service.fetchItems${id}(10);
\`\`\`

## Options

| Name | Use |
|---|---|
| \`timeout\` | How long to wait |
| \`retries\` | How often to try |
`;
}

const range = (length) => Array.from({ length }, (_, index) => index);
const file = (path, text) => `M 100644 inline ${path}\ndata ${Buffer.byteLength(text)}\n${text}\n`;
const commit = (branch, files, from = '') =>
  `commit refs/heads/${branch}\ncommitter bench <bench@example.com> 1700000000 +0000\ndata 0\n${from && `from refs/heads/${from}\n`}${files.join('')}\n`;

/** A hundred files in each package. The branch `change-N` renames one documented method in each of N files. */
function generate(packages) {
  const directory = join(folder, `monorepo-${packages * 100}`);
  if (existsSync(directory)) return directory;
  const files = range(packages).flatMap((pkg) => [
    file(`packages/p${pkg}/package.json`, `{ "name": "@bench/p${pkg}", "scripts": { "test": "jest" } }\n`),
    ...range(MODULES).map((module) => file(`packages/p${pkg}/src/module${module}.ts`, source(pkg, module))),
    ...range(PAGES).map((number) => file(`packages/p${pkg}/docs/page${number}.md`, page(pkg, number))),
  ]);
  const change = (size) =>
    commit(
      `change-${size}`,
      range(size).map((pkg) => file(`packages/p${pkg}/src/module1.ts`, source(pkg, 1, true))),
      'main',
    );
  mkdirSync(directory, { recursive: true });
  execFileSync('git', ['init', '-q', '--bare', '-b', 'main'], { cwd: directory });
  execFileSync('git', ['fast-import', '--quiet'], {
    cwd: directory,
    input: commit('main', files) + change(10) + change(100),
  });
  return directory;
}

const table = {};
for (const packages of [100, 1000]) {
  const directory = generate(packages);
  for (const size of [10, 100]) {
    for (const args of [
      ['check', '--range', `main..change-${size}`],
      ['audit', '--ref', `change-${size}`],
    ]) {
      const runs = range(args[0] === 'check' ? 3 : 1).map(() => timedCli(directory, args, true));
      table[`${args[0]}, ${packages * 100} files, ${size} changed`] = {
        seconds: rounded(
          percentile(
            runs.map(({ seconds }) => seconds),
            0.5,
          ),
        ),
        MB: rounded(Math.max(...runs.map(({ megabytes }) => megabytes)), 0),
        findings: runs[0].report.summary.total,
        expected: size * 2,
      };
    }
  }
}
console.table(table);
