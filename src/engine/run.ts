// What `check` and `audit` have in common: the snapshot to judge, and what is done with the findings.
import type { SnapshotContext } from '../checks/context.js';
import { CodeSet } from '../code/code-set.js';
import { matcher } from '../config/globs.js';
import type { Config } from '../config/schema.js';
import { DocSet, docSelector } from '../docs/doc-set.js';
import type { EditedFile } from '../fix/apply.js';
import { writeFixes } from '../fix/write.js';
import { TOO_LARGE } from '../git/blobs.js';
import type { Origin } from '../git/origin.js';
import type { Repository } from '../git/repository.js';
import { atCommit, type Revision, type Snapshot } from '../git/snapshot.js';
import { withCaptured, type UncommittedState } from '../git/uncommitted.js';
import { UserError } from '../model/errors.js';
import { safeFixes, type Draft, type Finding } from '../model/finding.js';
import type { Ledger } from '../model/ledger.js';
import type { Report } from '../model/report.js';
import type { Threshold } from '../model/severity.js';
import { settle } from './findings.js';
import { buildReport, type RunFacts } from './summary.js';
import { editedFiles, fixedTexts, verifyFixes, type Recheck } from './verify.js';

export interface RunRequest {
  repository: Repository;
  config: Config;
  origin: Origin;
  failOn: Threshold;
  /** A commit that this clone has. Null before the first commit. */
  head: string | null;
  /** Judges what is not yet committed on top of `head`. */
  uncommitted?: UncommittedState;
  /** Reports only these findings, and fixes only them. */
  only?: (finding: Finding) => boolean;
  /** Writes the safe fixes to the working tree, and reports what is left. */
  fix?: boolean;
  /** The command that repeats this run. */
  command?: string;
}

export interface Outcome {
  report: Report;
  /** The head's files with every safe fix applied. */
  edits: EditedFile[];
}

/** What the checks found at one snapshot, and how to ask them again. */
export interface Judgement {
  snapshot: Snapshot;
  findings: Finding[];
  recheck: Recheck;
}

export async function revisionOf(repository: Repository, commit: string | null): Promise<Revision> {
  return commit === null ? { tree: await repository.emptyTree(), commit } : atCommit(commit);
}

/** Gives `use` the revision to judge, which for uncommitted work exists only until it returns. */
export async function withHead<T>(
  request: RunRequest,
  ledger: Ledger,
  use: (repository: Repository, head: Revision) => Promise<T>,
): Promise<T> {
  const { repository, uncommitted, config } = request;
  if (request.fix && repository.root === null)
    throw new UserError('--fix needs a working tree. Try --format diff.');
  if (!uncommitted) return use(repository, await revisionOf(repository, request.head));
  return withCaptured(repository, uncommitted, (captured) => {
    for (const path of captured.oversized.filter(docSelector(config))) ledger.gap(path, TOO_LARGE.reason);
    return use(captured.repository, captured.revision);
  });
}

export function snapshotContext(snapshot: Snapshot, { config, origin }: RunRequest): SnapshotContext {
  const isIgnored = matcher(config.ignore, config.glob_style);
  const docs = new DocSet(snapshot, docSelector(config));
  return { config, origin, isIgnored, ledger: snapshot.ledger, docs, code: new CodeSet(snapshot) };
}

export async function runChecks<Context extends SnapshotContext>(
  checks: readonly ((context: Context) => Promise<Draft[]>)[],
  context: Context,
): Promise<Finding[]> {
  const drafts: Draft[][] = [];
  for (const run of checks) drafts.push(await run(context));
  return settle(drafts.flat(), context.config);
}

/** Verifies the fixes, applies them if asked, and builds the report. */
export async function conclude(
  { snapshot, findings: found, recheck }: Judgement,
  request: RunRequest,
  run: RunFacts,
): Promise<Outcome> {
  const { only = () => true, repository } = request;
  const { ledger } = snapshot;
  const findings = (await verifyFixes(found, snapshot, recheck)).filter(only);
  const edits = await editedFiles(snapshot, safeFixes(findings));
  if (!request.fix || repository.root === null) return { report: buildReport(findings, ledger, run), edits };

  const fixed = await writeFixes(repository.root, findings, ledger);
  const left = fixed.length > 0 ? await recheck((await fixedTexts(snapshot, fixed)).texts) : findings;
  return { report: { ...buildReport(left.filter(only).map(withoutSafeFix), ledger, run), fixed }, edits };
}

/** What `--fix` left behind has a fix that failed its second look or could not be written. */
function withoutSafeFix(finding: Finding): Finding {
  return { ...finding, fix: finding.fix && { ...finding.fix, safe: false } };
}
