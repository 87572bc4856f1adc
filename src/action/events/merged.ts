import { pullsThatLanded, type PullRequest } from '../../github/history.js';
import { statusOf } from '../../github/errors.js';
import type { Job, Target } from '../job.js';
import { explainFailure } from '../notes.js';
import { READ_PULLS, waysOut } from './ways-out.js';

const MAX_DEPTH = 100;

/** What a merged pull request changed, where `head` is the last commit that it put on its base branch. */
export async function mergedTarget(job: Job, pull: PullRequest, head: string): Promise<Target> {
  const { isPartial, ...ways } = await waysOut(job, pull);
  const parents = await job.checkout.parents(head, 2);
  const target: Target = {
    ...ways,
    messages: [...ways.messages, await job.checkout.message(head)],
    base: parents[0] ?? null,
    head,
    branch: pull.base.ref,
    hasLanded: true,
    pull,
  };
  if (parents.length > 1 || pull.commits === 1) return target;

  // One parent: a squash or a rebase. The payload's `base.sha` cannot help, as other work may have landed
  // since, and the number of commits is only a bound, as a rebase drops the empty ones.
  let reason = 'GitHub does not list them.';
  try {
    const base = await baseByListing(job, pull, head);
    if (base !== undefined) return { ...target, base };
  } catch (error) {
    if (statusOf(error) === undefined) throw error;
    reason = explainFailure(error, READ_PULLS);
  }
  if (isPartial)
    return {
      ...target,
      doubt: `if the pull request was rebased, its earlier commits went unchecked. ${reason}`,
    };
  const text = `The pull request's commits were told from others by their messages: ${reason}`;
  const base = await baseByMessages(job, ways.messages, head);
  return { ...target, base, notes: [...(ways.notes ?? []), { text }] };
}

/** Undefined if GitHub does not know the pull request's commits, as may be just after the merge. */
async function baseByListing(
  { github, checkout }: Job,
  pull: PullRequest,
  head: string,
): Promise<string | null | undefined> {
  const isListed = async (commit: string): Promise<boolean | undefined> =>
    (await pullsThatLanded(github, commit, pull.base.ref))?.some(({ number }) => number === pull.number);
  if (!(await isListed(head))) return undefined;
  const most = pull.commits ?? Infinity;
  let [base = null] = await checkout.parents(head);
  for (let count = 1; count < most && base !== null; count++) {
    const isOwn = await isListed(base);
    if (!isOwn) return isOwn === undefined ? undefined : base;
    [base = null] = await checkout.parents(base, Math.min(most - count + 1, MAX_DEPTH));
  }
  return base;
}

/** A rebase keeps the messages and their order, and a squash writes a new one. */
async function baseByMessages({ checkout }: Job, messages: string[], head: string): Promise<string | null> {
  let earlier = messages.map((message) => message.trim());
  let commit: string | null = head;
  while (commit !== null && earlier.length > 0) {
    const [parent = null]: (string | null)[] = await checkout.parents(
      commit,
      Math.min(earlier.length + 1, MAX_DEPTH),
    );
    const index = earlier.lastIndexOf((await checkout.message(commit)).trim());
    if (index < 0 && commit !== head) break;
    earlier = earlier.slice(0, Math.max(index, 0));
    commit = parent;
  }
  return commit === head ? ((await checkout.parents(head))[0] ?? null) : commit;
}
