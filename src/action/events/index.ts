import { UserError } from '../../model/errors.js';
import type { Job, Target } from '../job.js';
import { mergeGroupTargets } from './merge-group.js';
import { otherCodeTarget } from './other-code.js';
import { pullRequestTargets } from './pull-request.js';
import { pushTargets } from './push.js';
import { asAudit, scheduleTargets } from './schedule.js';

/** The changes to check, oldest first, or the reason why there are none. */
type Handler = (job: Job) => Promise<Target[] | string>;

const HANDLERS: Record<string, Handler> = {
  pull_request: pullRequestTargets,
  pull_request_target: pullRequestTargets,
  push: pushTargets,
  merge_group: mergeGroupTargets,
  schedule: scheduleTargets,
  workflow_dispatch: scheduleTargets,
  repository_dispatch: scheduleTargets,
};

export async function targetsOf(job: Job): ReturnType<Handler> {
  const { mode, code } = job.settings;
  const isAudit = mode === 'audit';
  const handler = HANDLERS[job.event.name] ?? (isAudit ? scheduleTargets : undefined);
  if (!handler) {
    const known = Object.keys(HANDLERS).join(', ');
    throw new UserError(`The event "${job.event.name}" has no change to check. Run docs-drift on: ${known}.`);
  }
  const targets = code && handler === scheduleTargets ? [] : await handler(job);
  if (typeof targets === 'string') return targets;
  if (code) return [await otherCodeTarget(job, code, targets)];
  const last = targets.at(-1);
  return isAudit && last && !last.isAudit ? [await asAudit(job, last)] : targets;
}
