// Scores a live model on the labelled commits. It needs ANTHROPIC_API_KEY, and each commit may cost up to the cap.
import { parseArgs } from 'node:util';
import { alarms, checkRange, cloneOf, describe, hits, LABELS, readJsonLines } from './support.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    kind: { type: 'string', multiple: true },
    model: { type: 'string' },
    'max-cost-usd': { type: 'string' },
  },
});
const [clones, ...files] = positionals;
if (!clones || !process.env.ANTHROPIC_API_KEY) {
  console.error(
    'usage: ANTHROPIC_API_KEY=… node bench/model.js CLONES [LABELS.jsonl...] [--kind KIND]... [--model ID] [--max-cost-usd N]',
  );
  process.exit(2);
}

const flags = ['model', 'max-cost-usd'].flatMap((name) => (values[name] ? [`--${name}`, values[name]] : []));
const byKind = {};
let cost = 0;
for (const { kind = 'quiet', ...label } of (files.length > 0 ? files : [LABELS]).flatMap(readJsonLines)) {
  if (values.kind && !values.kind.includes(kind)) continue;
  const report = await checkRange(cloneOf(clones, label.repo), label, '--llm', ...flags);
  const findings = label.doc ? hits(report, label) : alarms(report);
  const byModel = findings.filter(({ check }) => check === 'semantic');
  const row = (byKind[kind] ??= {
    cases: 0,
    reported: 0,
    'by the model': 0,
    'model edits': 0,
    dropped: 0,
    unjudged: 0,
  });
  row.cases++;
  row.reported += Number(findings.length > 0);
  row['by the model'] += Number(byModel.length > 0);
  row['model edits'] += Number(findings.some(({ fix }) => fix?.by_model));
  row.dropped += report.model?.dropped.length ?? 0;
  row.unjudged += Number(
    report.incomplete.some(({ reason }) => reason.startsWith('the model did not judge')),
  );
  cost += report.model?.cost_usd ?? 0;

  const name = `${label.repo} ${label.head.slice(0, 8)}`;
  if (label.doc && findings.length === 0) console.log(`missed  ${name} ${label.doc}:${label.line} (${kind})`);
  for (const finding of byModel)
    console.log(`${label.doc ? 'caught' : 'ALARM '}  ${name} ${describe(finding)}`);
}

console.table(byKind);
console.log(
  `On quiet commits, a report is a false alarm. Spent $${cost.toFixed(4)}; cached answers are free.`,
);
