// Audits the tip of some repositories, and prints every finding as a line of JSON.
import { auditHead, cloneOf, labelledRepositories } from './support.js';

const [clones, ...named] = process.argv.slice(2);
if (!clones) {
  console.error('usage: node bench/audit.js CLONES [OWNER/NAME...] > findings.jsonl');
  process.exit(2);
}

for (const repo of named.length > 0 ? named : labelledRepositories()) {
  try {
    const { head, findings, incomplete } = await auditHead(cloneOf(clones, repo));
    for (const finding of findings) console.log(JSON.stringify({ repo, head, ...finding }));
    console.error(repo, JSON.stringify({ findings: findings.length, incomplete: incomplete.length }));
  } catch (error) {
    process.exitCode = 1;
    console.error(`${repo}: ${error.message}`);
  }
}
