import type { Budget } from './budget.js';
import { bytesOf, costOf, worstUsage } from './cost.js';
import type { Prompt } from './prompt.js';
import type { Question } from './select.js';

/** The sections of one request, which share its code. */
export interface Batch {
  questions: Question[];
  prompt: Prompt;
}

const MAX_SECTIONS = 16;
const MAX_BYTES = 36_000;

/** Fills requests in order of rank, each small enough for its answer to be whole and its worst case to fit the cap. */
export function batchesOf(
  questions: readonly Question[],
  promptOf: (questions: readonly Question[]) => Prompt,
  { cap, price }: Budget,
): Batch[] {
  const fits = (batch: Batch): boolean =>
    batch.questions.length <= MAX_SECTIONS &&
    bytesOf(batch.prompt) <= MAX_BYTES &&
    costOf(worstUsage(batch.prompt), price) <= cap;
  const batchOf = (some: Question[]): Batch => ({ questions: some, prompt: promptOf(some) });
  const batches: Batch[] = [];
  for (const question of questions) {
    const last = batches.at(-1);
    const grown = last && batchOf([...last.questions, question]);
    if (grown && fits(grown)) batches[batches.length - 1] = grown;
    else batches.push(batchOf([question]));
  }
  return batches;
}
