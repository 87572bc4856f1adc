// Scores the bundle against labelled commits. See docs/accuracy.md for the method.
import { parseArgs } from 'node:util';
import { alarms, checkRange, cloneOf, describe, hits, LABELS, readJsonLines } from './support.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { kind: { type: 'string', multiple: true }, verbose: { type: 'boolean' } },
});
const [clones, ...files] = positionals;
if (!clones) {
  console.error('usage: node bench/score.js CLONES [LABELS.jsonl...] [--kind KIND]... [--verbose]');
  process.exit(2);
}

const labels = (files.length > 0 ? files : [LABELS])
  .flatMap(readJsonLines)
  .map((label) => ({ kind: label.doc ? 'drift' : 'quiet', ...label }))
  .filter(({ kind }) => values.kind?.includes(kind) ?? true);
const byKind = {};
const reports = new Map();
for (const label of labels) {
  const key = `${label.repo} ${label.base} ${label.head}`;
  if (!reports.has(key)) reports.set(key, await checkRange(cloneOf(clones, label.repo), label));
  const isQuiet = label.kind === 'quiet';
  const findings = isQuiet ? alarms(reports.get(key)) : hits(reports.get(key), label);
  const row = (byKind[label.kind] ??= { cases: 0, reported: 0, 'with a safe fix': 0 });
  row.cases++;
  row.reported += Number(findings.length > 0);
  row['with a safe fix'] += Number(findings.some(({ fix }) => fix?.safe));

  const name = `${label.repo} ${label.head.slice(0, 8)}`;
  if (!isQuiet && findings.length === 0)
    console.log(`missed  ${name} ${label.doc}:${label.line} (${label.kind})`);
  for (const finding of isQuiet || values.verbose ? findings : []) {
    console.log(`${isQuiet ? 'ALARM ' : 'caught'}  ${name} ${describe(finding)}`);
  }
}

const { quiet = { cases: 0, reported: 0 }, ...drift } = byKind;
const total = (column) => Object.values(drift).reduce((sum, row) => sum + row[column], 0);
console.table(drift);
console.log(`Caught ${total('reported')} of ${total('cases')}, ${total('with a safe fix')} with a safe fix.`);
console.log(`False alarms on ${quiet.reported} of ${quiet.cases} quiet commits.`);
