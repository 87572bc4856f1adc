// A merge starts two runs, on `closed` and on `push`. The check run tells the later one what the earlier has done.
import { checkRunTags } from '../github/check-run.js';
import { hashOf } from '../text/hash.js';
import type { Job, Target } from './job.js';
import type { Publication } from './publication.js';

/** Set once the model has answered and everything is published. */
export function tagOf(job: Job, { target, report, notes }: Publication): string | undefined {
  const isAnswered = report.model && (report.model.sections.length > 0 || report.incomplete.length === 0);
  const isDone = isAnswered && !notes.some(({ isWarning }) => isWarning);
  return isDone && isMerge(target) ? tag(job, target, job.event.name === 'push') : undefined;
}

/** A job that a person runs again is meant to do its work again. */
export async function isDoneByTwin(job: Job, target: Target): Promise<boolean> {
  if (!isMerge(target) || job.event.attempt > 1 || job.settings.dryRun) return false;
  const tags = await checkRunTags(job.github, target.head).catch((): string[] => []);
  return tags.includes(tag(job, target, job.event.name !== 'push'));
}

function isMerge({ pull, hasLanded }: Target): boolean {
  return pull !== undefined && hasLanded;
}

/** A step with other inputs does other work. */
function tag({ settings }: Job, { base, code }: Target, isPush: boolean): string {
  const { config, comment, followUp, tasks, model } = settings;
  const work = [
    isPush,
    base,
    code?.base,
    code?.head,
    config,
    comment,
    followUp,
    tasks,
    model.name,
    model.maxCostUsd,
  ];
  return hashOf(JSON.stringify(work), 20);
}
