import { getPull } from '../../github/history.js';
import type { Job, Target } from '../job.js';
import { explainFailure } from '../notes.js';
import { READ_PULLS, waysOut } from './ways-out.js';

interface Payload {
  merge_group: Record<'base_sha' | 'head_sha' | 'base_ref' | 'head_ref', string>;
}

export async function mergeGroupTargets(job: Job): Promise<Target[]> {
  const { base_sha: base, head_sha: head, base_ref, head_ref } = (job.event.payload as Payload).merge_group;
  const branch = base_ref.replace(/^refs\/heads\//, '');
  const target: Target = {
    base,
    head,
    branch,
    hasLanded: false,
    messages: [await job.checkout.message(head)],
  };
  // A pull request that was let through must not be stopped in the queue. Only the ref's name says which it is.
  const number = /\/pr-(\d+)-\w+$/.exec(head_ref)?.[1];
  try {
    const pull = number === undefined ? undefined : await getPull(job.github, Number(number));
    return [{ ...target, ...(pull && (await waysOut(job, pull))) }];
  } catch (error) {
    const text = `The pull request's labels were not read: ${explainFailure(error, READ_PULLS)}`;
    return [{ ...target, notes: [{ text, isWarning: true }] }];
  }
}
