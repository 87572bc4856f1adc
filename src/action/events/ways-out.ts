import { pullMessages, type PullRequest } from '../../github/history.js';
import type { Job, Target } from '../job.js';
import { explainFailure, grant } from '../notes.js';

const SKIP_LABEL = 'skip-docs-check';

export const READ_PULLS = grant('pull-requests: read');

/** What a pull request's label and commit messages say about skipping it, on whichever event it is checked. */
export async function waysOut(
  { github, checkout }: Job,
  { number, labels, head }: PullRequest,
): Promise<Pick<Target, 'messages' | 'skip' | 'notes'>> {
  const isLabelled = labels.some(({ name }) => name.toLowerCase() === SKIP_LABEL);
  const skip = isLabelled ? `the pull request has the ${SKIP_LABEL} label` : undefined;
  try {
    return { skip, messages: await pullMessages(github, number) };
  } catch (error) {
    const text = `Only the last commit message was read: ${explainFailure(error, READ_PULLS)}`;
    const messages = (await checkout.canGet(head.sha)) ? [await checkout.message(head.sha)] : [];
    return { skip, messages, notes: [{ text, isWarning: true }] };
  }
}
