import { resolveSince } from '../../git/since.js';
import { branchTip } from '../../github/history.js';
import type { Job, Target } from '../job.js';

/** These events have no change of their own, so a check looks at what came after the last review. */
export async function scheduleTargets(job: Job): Promise<Target[]> {
  const { checkout, settings } = job;
  const target = branchTarget(job);
  if (settings.mode !== 'check') return [await asAudit(job, target)];
  await checkout.requireHistory(target.head);
  const base = await resolveSince(checkout.repository, 'last-review', target.head);
  return [{ ...target, base, hasLanded: false }];
}

/** The branch that the workflow runs on. It has no messages: one commit's skip token does not speak for the others. */
export function branchTarget({ event: { sha: head, defaultBranch, payload } }: Job): Target {
  const { ref = defaultBranch } = payload as { ref?: string };
  const branch = ref.replace(/^refs\/heads\//, '');
  return { base: null, head, branch, hasLanded: branch === defaultBranch, messages: [] };
}

/** The default branch is audited at its tip, so that running an old job again undoes no newer work. */
export async function asAudit({ github, event }: Job, target: Target): Promise<Target> {
  const { branch } = target;
  if (!target.hasLanded) return { ...target, base: null, isAudit: true };
  const hasLanded = branch === event.defaultBranch;
  const head = (await branchTip(github, branch)) ?? target.head;
  return { base: null, head, branch, hasLanded, messages: [], skip: target.skip, isAudit: true };
}
