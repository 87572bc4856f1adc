import type { ChangeContext, SnapshotContext } from '../checks/context.js';
import { CHANGE_CHECKS } from '../checks/index.js';
import { FactChange } from '../code/fact-change.js';
import { Change } from '../git/change.js';
import { commitMessages } from '../git/range.js';
import { Snapshot } from '../git/snapshot.js';
import { Ledger } from '../model/ledger.js';
import { judgeAgainst } from './other-code.js';
import { openOther, type OtherCode } from './other-code-repository.js';
import {
  conclude,
  revisionOf,
  runChecks,
  snapshotContext,
  withHead,
  type Outcome,
  type RunRequest,
} from './run.js';
import { buildReport } from './summary.js';
import type { Recheck } from './verify.js';

export type { Outcome };

export interface CheckRequest extends RunRequest {
  /** A commit that this clone has. Null compares with nothing, as for a first commit. */
  base: string | null;
  /** A reason to check nothing that only the caller knows, such as a label. */
  skip?: string;
  /** The commit messages to look for the skip token in, where git's own would be too few or too many. */
  messages?: readonly string[];
  /** Judges the docs at `head` against this change in place of one of their own. `base` is then not used. */
  code?: OtherCode;
}

export const SKIP_TOKEN = '[skip-docs-check]';

/** Finds the claims that held at the base and are broken at the head. */
export async function check(request: CheckRequest): Promise<Outcome> {
  const { base, head, code, failOn, command = 'docs-drift check' } = request;
  const ledger = new Ledger();
  const run = { base, head, failOn, command };
  const skipped = await reasonToSkip(request);
  if (skipped !== undefined) return { report: buildReport([], ledger, { ...run, skipped }), edits: [] };

  return withHead(request, ledger, async (repository, revision) => {
    if (code) {
      const [snapshot, other] = await Promise.all([
        Snapshot.open(repository, revision, ledger),
        openOther(code, request.repository, ledger),
      ]);
      const { change, origin } = other;
      const theirs = await changeContext(change, snapshotContext(change.head, { ...request, origin }));
      const sides = { ours: snapshotContext(snapshot, request), theirs, other };
      return judgeAgainst(sides, request, { ...run, base: change.base.commit }, code);
    }
    const change = await Change.between(repository, await revisionOf(repository, base), revision, ledger);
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
    return conclude(
      { snapshot: change.head, findings: await runChecks(CHANGE_CHECKS, context), recheck, change: context },
      request,
      run,
    );
  });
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

/** The environment asks for no check. */
export function isSkippedBy(environment: NodeJS.ProcessEnv): boolean {
  return /^(1|true)$/i.test(environment.DOCS_DRIFT_SKIP ?? '');
}

async function reasonToSkip(request: CheckRequest): Promise<string | undefined> {
  const { skip, messages, repository, base, head, code } = request;
  if (skip !== undefined) return skip;
  if (isSkippedBy(process.env)) return 'DOCS_DRIFT_SKIP is set';
  const texts = messages ?? (base && head && !code ? await commitMessages(repository, { base, head }) : []);
  return texts.some((text) => text.includes(SKIP_TOKEN)) ? `a commit message has ${SKIP_TOKEN}` : undefined;
}
