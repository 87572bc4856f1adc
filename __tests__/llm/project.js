import { withAnthropic } from '../support/anthropic.js';
import { changed, LAST_COMMIT, lines, report } from '../support/cli.js';
import { scratchDirectory } from '../support/repo.js';

export const source = (policy, ...more) =>
  lines(
    'export function enqueue(queue, job) {',
    `  if (queue.isFull) ${policy};`,
    '  queue.push(job);',
    ...more,
    '}',
  );

export const STALE = 'When the queue is full, `enqueue` drops the oldest job.';
export const GUIDE = lines('# Guide', '', '## Overflow', '', STALE, '', '## Licence', '', 'MIT.');

/** A change of behaviour that no rule can see. */
export function project(before = {}, after = {}) {
  return changed(
    { 'src/queue.js': source('queue.dropOldest()'), 'docs/guide.md': GUIDE, ...before },
    { 'src/queue.js': source("throw new RangeError('overflow')"), ...after },
  );
}

export const GOOD = {
  doc_quote: 'drops the oldest job',
  code_quote: "throw new RangeError('overflow')",
  explanation: '`enqueue` now throws when the queue is full.',
  edit: { old: 'drops the oldest job', new: 'throws a `RangeError`' },
};
export const GOOD_BRIEF = 'semantic docs/guide.md:5 drops the oldest job ?→ throws a `RangeError`';

export const writing = (text, more) => ({ ...GOOD, edit: { ...GOOD.edit, new: text }, ...more });

/** Runs the CLI with `--llm` and an empty cache. The report also has the server's `requests`. */
export function ask(repo, reply, args = [], command = LAST_COMMIT) {
  return withAnthropic(reply, async ({ env, requests }) => {
    const options = { env: { ...env, DOCS_DRIFT_CACHE_DIR: scratchDirectory() } };
    return { ...(await report(repo, [...command, '--llm', ...args], options)), requests };
  });
}
