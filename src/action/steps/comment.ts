import { keepComment } from '../../github/comment.js';
import { getPull } from '../../github/history.js';
import type { Job } from '../job.js';
import { markdownOf, type Publication, type Step } from '../publication.js';

export const comment: Step = {
  name: 'the comment',
  permissions: ['pull-requests: write'],
  isWanted: ({ settings }, { target }) => settings.comment && target.pull !== undefined,
  async run(job, publication) {
    const { report, target } = publication;
    if (!target.pull) return;
    if (await hasMovedOn(job, publication)) {
      publication.notes.push({
        text: 'Skipped the comment: the pull request has moved on since this run began.',
      });
      return;
    }
    const isResolved = !report.review_recommended && report.skipped === null;
    const title = isResolved ? 'The drift reported earlier is resolved' : undefined;
    await keepComment(job.github, target.pull.number, {
      isNews: report.findings.length > 0,
      render: (maxBytes) => markdownOf(job, publication, maxBytes, title),
    });
  },
};

/** Runs can finish out of order, and an old one can be run again. */
export async function hasMovedOn({ github }: Job, { target, view }: Publication): Promise<boolean> {
  const now = target.pull && !target.hasLanded ? await getPull(github, target.pull.number) : undefined;
  return now !== undefined && (now.head.sha !== view.commit || now.merged_at !== null);
}
