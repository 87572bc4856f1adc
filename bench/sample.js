// Draws findings of medium or above at random from a replay or an audit, to be read against the code.
import { createHash } from 'node:crypto';
import { parseArgs } from 'node:util';
import { describe, readJsonLines } from './support.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { size: { type: 'string', default: '100' }, seed: { type: 'string', default: '1' } },
});
if (positionals.length === 0) {
  console.error('usage: node bench/sample.js FINDINGS.jsonl... [--size N] [--seed TEXT]');
  process.exit(2);
}

const lot = ({ repo, head, id }) =>
  createHash('sha256').update([values.seed, repo, head, id].join()).digest('hex');
const findings = positionals.flatMap(readJsonLines).filter(({ severity }) => severity !== 'low');
const drawn = new Set(findings.toSorted((a, b) => (lot(a) < lot(b) ? -1 : 1)).slice(0, Number(values.size)));
for (const [index, finding] of findings.filter((candidate) => drawn.has(candidate)).entries()) {
  const { repo, head, doc, evidence } = finding;
  console.log(`${index + 1}. ${repo} ${head.slice(0, 8)} ${describe(finding)}`);
  console.log(`     doc: ${doc.source.slice(Math.max(0, doc.column - 120), doc.column + 120).trim()}`);
  for (const { path, line, text } of evidence.slice(0, 2))
    console.log(`     ${path}:${line}: ${text.slice(0, 140)}`);
}
console.log(`${drawn.size} of ${findings.length} findings`);
