// Prints whole reports, one to a line, so that `diff` can show whether a change to the code altered any.
import { parseArgs } from 'node:util';
import { auditHead, checkRange, cloneOf, labelledRepositories, recentCommits } from './support.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { commits: { type: 'string', default: '300' }, audit: { type: 'boolean' } },
});
const [clones, ...named] = positionals;
if (!clones) {
  console.error(
    'usage: node bench/reports.js CLONES [OWNER/NAME...] [--commits N] [--audit] > reports.jsonl',
  );
  process.exit(2);
}

for (const repo of named.length > 0 ? named : labelledRepositories()) {
  const clone = cloneOf(clones, repo);
  const print = (report) => console.log(JSON.stringify({ repo, ...report }));
  if (values.audit) print(await auditHead(clone));
  else for (const range of recentCommits(clone, values.commits)) print(await checkRange(clone, range));
}
