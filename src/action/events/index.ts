import { UserError } from '../../model/errors.js';
import type { Job, Target } from '../job.js';
import { mergeGroupTargets } from './merge-group.js';
import { pullRequestTargets } from './pull-request.js';
import { pushTargets } from './push.js';

/** The changes to check, oldest first, or the reason why there are none. */
type Handler = (job: Job) => Promise<Target[] | string>;

const HANDLERS: Record<string, Handler> = {
  pull_request: pullRequestTargets,
  pull_request_target: pullRequestTargets,
  push: pushTargets,
  merge_group: mergeGroupTargets,
};

export function targetsOf(job: Job): ReturnType<Handler> {
  const handler = HANDLERS[job.event.name];
  if (handler) return handler(job);
  const known = Object.keys(HANDLERS).join(', ');
  throw new UserError(`The event "${job.event.name}" has no change to check. Run docs-drift on: ${known}.`);
}
