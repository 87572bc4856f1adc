// Checks each recent commit of some repositories, and prints every finding as a line of JSON.
import { parseArgs } from 'node:util';
import { checkRange, cloneOf, labelledRepositories, recentCommits } from './support.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { commits: { type: 'string', default: '300' } },
});
const [clones, ...named] = positionals;
if (!clones) {
  console.error('usage: node bench/replay.js CLONES [OWNER/NAME...] [--commits N] > findings.jsonl');
  process.exit(2);
}

for (const repo of named.length > 0 ? named : labelledRepositories()) {
  const clone = cloneOf(clones, repo);
  const counts = { commits: 0, findings: 0, incomplete: 0, crashes: 0 };
  for (const range of recentCommits(clone, values.commits)) {
    counts.commits++;
    try {
      const { findings, incomplete } = await checkRange(clone, range);
      counts.findings += findings.length;
      counts.incomplete += Number(incomplete.length > 0);
      for (const finding of findings) console.log(JSON.stringify({ repo, ...range, ...finding }));
    } catch (error) {
      counts.crashes++;
      process.exitCode = 1;
      console.error(`${repo} ${range.head}: ${error.message}`);
    }
  }
  console.error(repo, JSON.stringify(counts));
}
