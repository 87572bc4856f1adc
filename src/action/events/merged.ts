import { pullsThatLanded, type PullRequest } from '../../github/history.js';
import { statusOf } from '../../github/errors.js';
import type { Job, Target } from '../job.js';
import { explainFailure } from '../notes.js';
import { READ_PULLS, waysOut } from './ways-out.js';

/** What a merged pull request changed, where `head` is the last commit that it put on its base branch. */
export async function mergedTarget(job: Job, pull: PullRequest, head: string): Promise<Target> {
  const ways = await waysOut(job, pull);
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
  if (parents.length > 1) return target;

  // One parent: a squash or a rebase. The payload's `base.sha` cannot help, as other work may have landed
  // since, and the number of commits is only a bound, as a rebase drops the empty ones.
  const most = pull.commits ?? Infinity;
  try {
    for (let count = 1; count < most && target.base !== null; count++) {
      const pulls = await pullsThatLanded(job.github, target.base, target.branch);
      if (!pulls.some(({ number }) => number === pull.number)) break;
      target.base = (await job.checkout.parents(target.base, Math.min(most - count + 1, 100)))[0] ?? null;
    }
  } catch (error) {
    if (statusOf(error) === undefined) throw error;
    target.doubt = `if the pull request was rebased, its earlier commits went unchecked. ${explainFailure(error, READ_PULLS)}`;
  }
  return target;
}
