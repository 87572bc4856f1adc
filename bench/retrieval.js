// Measures what `--llm` would send and what that would cost, with no model. See docs/model.md for the method.
import { parseArgs } from 'node:util';
import {
  checkRange,
  cloneOf,
  hits,
  labelledRepositories,
  LABELS,
  readJsonLines,
  recentCommits,
} from './support.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { commits: { type: 'string', default: '20' } },
});
const [clones, ...files] = positionals;
if (!clones || !/^\d+$/.test(values.commits)) {
  console.error('usage: node bench/retrieval.js CLONES [LABELS.jsonl...] [--commits N]');
  process.exit(2);
}

const rehearse = (repo, range) => checkRange(cloneOf(clones, repo), range, '--llm', '--dry-run');

const byKind = {};
for (const label of (files.length > 0 ? files : [LABELS]).flatMap(readJsonLines).filter(({ doc }) => doc)) {
  const report = await rehearse(label.repo, label);
  const isCaught = hits(report, label).length > 0;
  const isSent = (report.model?.sections ?? []).some(
    ({ path, line, end_line: last }) => path === label.doc && line <= label.line && label.line <= last,
  );
  const row = (byKind[label.kind] ??= { cases: 0, 'by a rule': 0, sent: 0, either: 0 });
  row.cases++;
  row['by a rule'] += Number(isCaught);
  row.sent += Number(isSent);
  row.either += Number(isCaught || isSent);
  if (!isCaught && !isSent)
    console.log(`missed  ${label.repo} ${label.head.slice(0, 8)} ${label.doc}:${label.line} (${label.kind})`);
}
const total = (column) => Object.values(byKind).reduce((sum, row) => sum + row[column], 0);
console.table(byKind);
console.log(`Caught by a rule or sent: ${total('either')} of ${total('cases')}.`);

const runs = [];
for (const repo of labelledRepositories()) {
  for (const range of recentCommits(cloneOf(clones, repo), values.commits))
    runs.push((await rehearse(repo, range)).model);
}
if (runs.length > 0) {
  const mean = (field) => runs.reduce((sum, run) => sum + (run?.[field] ?? 0), 0) / runs.length;
  const most = Math.max(...runs.map((run) => run?.cost_usd ?? 0));
  console.log(
    `${runs.filter((run) => run?.requests).length} of ${runs.length} commits would make a request.`,
  );
  console.log(
    `Mean estimate: ${mean('input_tokens').toFixed(0)} tokens in, ${mean('output_tokens').toFixed(0)} out.`,
  );
  console.log(`Estimated cost: mean $${mean('cost_usd').toFixed(4)}, highest $${most.toFixed(4)}.`);
}
