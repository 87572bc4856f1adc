import type { ChangeContext, SnapshotContext } from '../checks/context.js';
import { CHANGE_CHECKS } from '../checks/index.js';
import { FactChange } from '../code/fact-change.js';
import type { Change } from '../git/change.js';
import { Ledger } from '../model/ledger.js';
import type { Outcome, RunRequest } from './request.js';
import { conclude, runChecks, snapshotContext } from './run.js';
import type { RunFacts } from './summary.js';
import type { Recheck } from './verify.js';

export async function judgeChange(change: Change, request: RunRequest, run: RunFacts): Promise<Outcome> {
  const context = await changeContext(change, snapshotContext(change.head, request));
  const recheck: Recheck = (texts) => {
    const edited = change.withTexts(texts);
    // A second look at the same claims is not counted again.
    return runChecks(CHANGE_CHECKS, {
      ...context,
      ledger: new Ledger(),
      change: edited,
      docs: context.docs.at(edited.head),
    });
  };
  const findings = await runChecks(CHANGE_CHECKS, context);
  return conclude({ snapshot: change.head, findings, recheck, change: context }, request, run);
}

/** `context` is the head's. */
export async function changeContext(change: Change, context: SnapshotContext): Promise<ChangeContext> {
  const [oldDocs, oldCode] = [context.docs.at(change.base), context.code.at(change.base)];
  return {
    ...context,
    change,
    oldDocs,
    oldCode,
    facts: await FactChange.of(change, oldCode, context.code, context.isIgnored),
  };
}
