import { divergence, getPull, type PullRequest } from '../../github/history.js';
import { UserError } from '../../model/errors.js';
import type { Job, Target } from '../job.js';
import { mergedTarget } from './merged.js';
import { waysOut } from './ways-out.js';

interface Payload {
  action: string;
  pull_request?: PullRequest & { merged?: boolean };
}

export async function pullRequestTargets(job: Job): Promise<Target[] | string> {
  const { action, pull_request: pull } = job.event.payload as Payload;
  if (!pull) throw new UserError(`The ${job.event.name} event's payload has no pull request.`);
  if (action === 'closed' && pull.merged)
    return [await mergedTarget(job, pull, await mergeCommit(job, pull))];
  if (action === 'closed') return 'the pull request was closed without merging';
  if (pull.state === 'closed') return 'the pull request is closed';

  const range = await openRange(job, pull);
  const ways = await waysOut(job, pull);
  // This event has a token that can write even for a fork, so the fork does not get to choose the config.
  const configCommit = job.event.name === 'pull_request_target' ? pull.base.sha : undefined;
  return [{ ...range, ...ways, branch: pull.base.ref, hasLanded: false, pull, configCommit }];
}

async function openRange(
  { event, checkout, github }: Job,
  pull: PullRequest,
): Promise<Pick<Target, 'base' | 'head'>> {
  if (event.name === 'pull_request' && (await checkout.canGet(event.sha))) {
    // GitHub's test merge may be left over from an earlier push.
    const [base, merged] = await checkout.parents(event.sha);
    if (base !== undefined && merged === pull.head.sha) return { base, head: event.sha };
  }
  const head = pull.head.sha;
  const fork =
    (await divergence(github, pull.base.ref, head)) ?? (await divergence(github, pull.base.sha, head));
  if (!fork) throw new UserError(`GitHub finds no commit that ${head} has in common with ${pull.base.ref}.`);
  return { base: fork.base, head };
}

async function mergeCommit({ event, github }: Job, pull: PullRequest): Promise<string> {
  if (pull.merge_commit_sha) return pull.merge_commit_sha;
  if (event.name === 'pull_request') return event.sha;
  // Here `GITHUB_SHA` is only the default branch's tip.
  const commit = (await getPull(github, pull.number))?.merge_commit_sha;
  if (!commit) throw new UserError(`GitHub does not say which commit merged pull request ${pull.number}.`);
  return commit;
}
