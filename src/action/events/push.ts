import type { Job, Target } from '../job.js';
import { forkPoint } from '../revisions.js';
import { landings } from './landings.js';

interface Payload {
  ref: string;
  before: string;
  after?: string;
  forced?: boolean;
  commits?: { message?: string }[];
}

const NO_COMMIT = /^0+$/;

export async function pushTargets(job: Job): Promise<Target[] | string> {
  const { ref, before, after: head = job.event.sha, forced, commits = [] } = job.event.payload as Payload;
  if (!ref.startsWith('refs/heads/')) return 'a tag changes no files';
  if (NO_COMMIT.test(head)) return 'the branch was deleted';
  const branch = ref.slice('refs/heads/'.length);
  const { defaultBranch } = job.event;
  const hasLanded = branch === defaultBranch;
  const isNew = NO_COMMIT.test(before);
  const push = { head, branch, hasLanded };

  if (!isNew && !forced && (await job.checkout.canGet(before))) {
    const target = { ...push, base: before, messages: commits.map(({ message = '' }) => message) };
    return hasLanded ? landings(job, target) : [target];
  }

  // Against the commit that it replaced, a forced push would show only what the rewrite changed.
  const other = hasLanded ? before : defaultBranch;
  const fork = NO_COMMIT.test(other) ? undefined : await forkPoint(job, other, head);
  const what = isNew ? 'The branch is new' : 'The push rewrote the branch';
  if (fork) {
    const text = `${what}, so it was compared from its merge base with \`${other}\`.`;
    const target = { ...push, ...fork, notes: [{ text }, ...fork.notes] };
    return hasLanded ? landings(job, target) : [target];
  }
  const [base = null] = await job.checkout.parents(head, 2);
  const doubt =
    base === null
      ? undefined
      : `${what.toLowerCase()} and has no merge base, so only its last commit was checked`;
  return [{ ...push, base, messages: [await job.checkout.message(head)], doubt }];
}
