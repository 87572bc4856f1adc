// Times `check` and `audit` beside a link checker and a floor, all in one run. See docs/performance.md.
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { cloneOf, git, recentCommits } from './support.js';
import { percentile, rounded, timed, timedCli } from './timing.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { peer: { type: 'string' }, runs: { type: 'string', default: '3' } },
});
const [clones, ...repos] = positionals;
if (repos.length === 0 || !values.peer) {
  console.error('usage: node bench/speed.js CLONES OWNER/NAME... --peer FOLDER [--runs N]');
  console.error('The clones need working trees. In FOLDER: npm install remark-cli remark-validate-links@13');
  process.exit(2);
}

const installed = (path) => join(resolve(values.peer), 'node_modules', path);
const repeated = (measure) => Array.from({ length: Number(values.runs) }, measure);
const median = (runs) =>
  percentile(
    runs.map(({ seconds }) => seconds),
    0.5,
  );

/** The least that any check of a change could do: start Node, list the change, search the docs once. */
function floor(clone, { base, head }) {
  const steps = [
    [process.execPath, ['-e', '0']],
    ['git', ['diff', base, head]],
    ['git', ['grep', '-l', '-F', 'a name to look for', head, '--', '*.md']],
  ];
  return { seconds: steps.reduce((sum, [program, args]) => sum + timed(clone, program, args).seconds, 0) };
}

function peer(clone) {
  // Test inputs and changelogs are not docs, and docs-drift leaves them out too.
  const pages = git(clone, 'ls-files', '-z', '*.md', ':!:*fixtures/*', ':!:tests/*', ':!:*CHANGELOG.md')
    .split('\0')
    .filter(Boolean);
  const options = [
    '--no-config',
    '--no-ignore',
    '--no-stdout',
    '--quiet',
    '--use',
    installed('remark-validate-links/index.js'),
  ];
  const run = timed(clone, process.execPath, [installed('remark-cli/cli.js'), ...options, ...pages]);
  if (run.status !== 0) throw new Error(run.stderr.slice(0, 1000));
  return run;
}

const table = {};
for (const repo of repos) {
  const clone = cloneOf(clones, repo);
  // Each pass takes every commit once, so that a slow minute on the machine falls on all of them alike.
  const passes = repeated(() =>
    recentCommits(clone, 40).map((range) => [
      floor(clone, range),
      timedCli(clone, ['check', '--range', `${range.base}..${range.head}`]),
    ]),
  );
  const pairs = passes[0].map((_, commit) =>
    [0, 1].map((side) => ({ seconds: median(passes.map((pass) => pass[commit][side])) })),
  );
  const whole = repeated(() => [peer(clone), timedCli(clone, ['audit'], true)]);
  const [floors, checks, peers, audits] = [pairs, whole].flatMap((runs) =>
    [0, 1].map((side) => runs.map((pair) => pair[side])),
  );
  const slow = percentile(
    checks.map(({ seconds }) => seconds),
    0.95,
  );
  const figures = {
    'peer, s': median(peers),
    'floor, s': median(floors),
    'check median, s': median(checks),
    'check median / peer': median(checks) / median(peers),
    'check median / floor': median(checks) / median(floors),
    'check 95th, s': slow,
    'check 95th / peer': slow / median(peers),
    'audit, s': median(audits),
    'audit / peer': median(audits) / median(peers),
    'audit, MB': Math.max(...audits.map(({ megabytes }) => megabytes)),
  };
  for (const [name, figure] of Object.entries(figures)) (table[name] ??= {})[repo] = rounded(figure);
}
console.table(table);
