import type { ChangeContext } from '../checks/context.js';
import { CHANGE_CHECKS } from '../checks/index.js';
import { CodeSet } from '../code/code-set.js';
import { FactChange } from '../code/fact-change.js';
import { matcher } from '../config/globs.js';
import type { Config } from '../config/schema.js';
import { DocSet, docSelector } from '../docs/doc-set.js';
import type { EditedFile } from '../fix/apply.js';
import { writeFixes } from '../fix/write.js';
import { TOO_LARGE } from '../git/blobs.js';
import { Change } from '../git/change.js';
import type { Origin } from '../git/origin.js';
import { commitMessages } from '../git/range.js';
import type { Repository } from '../git/repository.js';
import { atCommit, type Revision } from '../git/snapshot.js';
import { withCaptured, type UncommittedState } from '../git/uncommitted.js';
import { UserError } from '../model/errors.js';
import { safeFixes, type Draft, type Finding } from '../model/finding.js';
import { Ledger } from '../model/ledger.js';
import type { Report } from '../model/report.js';
import type { Threshold } from '../model/severity.js';
import { settle } from './findings.js';
import { buildReport } from './summary.js';
import { editedFiles, fixedTexts, verifyFixes, type Recheck } from './verify.js';

export interface CheckRequest {
  repository: Repository;
  config: Config;
  origin: Origin;
  failOn: Threshold;
  /** A commit that this clone has. Null compares with nothing, as for a first commit. */
  base: string | null;
  /** A commit that this clone has. Null before the first commit. */
  head: string | null;
  /** Checks what is not yet committed on top of `head`. */
  uncommitted?: UncommittedState;
  /** A reason to check nothing that only the caller knows, such as a label. */
  skip?: string;
  /** The commit messages to look for the skip token in, where git's own would be too few or too many. */
  messages?: readonly string[];
  /** Reports only these findings, and fixes only them. */
  only?: (finding: Finding) => boolean;
  /** Writes the safe fixes to the working tree, and reports what is left. */
  fix?: boolean;
  /** The command that repeats this run. */
  command?: string;
}

export interface Outcome {
  report: Report;
  /** The head's docs with every safe fix applied. */
  edits: EditedFile[];
}

export const SKIP_TOKEN = '[skip-docs-check]';

/** Finds the claims that held at the base and are broken at the head. */
export async function check(request: CheckRequest): Promise<Outcome> {
  const { repository, base, head, uncommitted } = request;
  if (request.fix && repository.root === null)
    throw new UserError('--fix needs a working tree. Try --format diff.');
  const ledger = new Ledger();
  const run = { base, head, failOn: request.failOn, command: request.command ?? 'docs-drift check' };
  const skipped = await reasonToSkip(request);
  if (skipped !== undefined) return { report: buildReport([], ledger, { ...run, skipped }), edits: [] };

  const revisionOf = async (commit: string | null): Promise<Revision> =>
    commit === null ? { tree: await repository.emptyTree(), commit } : atCommit(commit);
  const from = await revisionOf(base);
  const judge = async (source: Repository, to: Revision): Promise<Outcome> => {
    const { findings, edits, fixed } = await judgeChange(
      await Change.between(source, from, to, ledger),
      request,
    );
    return { report: { ...buildReport(findings, ledger, run), ...(fixed && { fixed }) }, edits };
  };
  if (!uncommitted) return judge(repository, await revisionOf(head));
  return withCaptured(repository, uncommitted, (captured) => {
    for (const path of captured.oversized.filter(docSelector(request.config)))
      ledger.gap(path, TOO_LARGE.reason);
    return judge(captured.repository, captured.revision);
  });
}

async function judgeChange(
  change: Change,
  request: CheckRequest,
): Promise<Pick<Report, 'findings' | 'fixed'> & Pick<Outcome, 'edits'>> {
  const { config, origin, repository, only = () => true } = request;
  const { head } = change;
  const docs = new DocSet(head, docSelector(config));
  const isIgnored = matcher(config.ignore, config.glob_style);
  const code = new CodeSet(head);
  const [oldDocs, oldCode] = [docs.at(change.base), code.at(change.base)];
  const facts = await FactChange.of(change, oldCode, code, isIgnored);
  const context = {
    config,
    origin,
    isIgnored,
    ledger: head.ledger,
    change,
    docs,
    oldDocs,
    code,
    oldCode,
    facts,
  };
  const recheck: Recheck = (texts) => {
    const edited = change.withTexts(texts);
    // A second look at the same claims is not counted again.
    return runChecks({ ...context, ledger: new Ledger(), change: edited, docs: docs.at(edited.head) });
  };

  const findings = (await verifyFixes(await runChecks(context), head, recheck)).filter(only);
  const edits = await editedFiles(head, safeFixes(findings));
  if (!request.fix || repository.root === null) return { findings, edits };
  const fixed = await writeFixes(repository.root, findings, head.ledger);
  if (fixed.length === 0) return { findings, edits, fixed };
  const left = await recheck((await fixedTexts(head, fixed)).texts);
  return { findings: left.map(withoutSafeFix), edits, fixed };
}

async function runChecks(context: ChangeContext): Promise<Finding[]> {
  const drafts: Draft[][] = [];
  for (const run of CHANGE_CHECKS) drafts.push(await run(context));
  return settle(drafts.flat(), context.config);
}

/** What `--fix` left behind has a fix that failed its second look or could not be written. */
function withoutSafeFix(finding: Finding): Finding {
  return { ...finding, fix: finding.fix && { ...finding.fix, safe: false } };
}

async function reasonToSkip({
  skip,
  messages,
  repository,
  base,
  head,
}: CheckRequest): Promise<string | undefined> {
  if (skip !== undefined) return skip;
  if (/^(1|true)$/i.test(process.env.DOCS_DRIFT_SKIP ?? '')) return 'DOCS_DRIFT_SKIP is set';
  const texts = messages ?? (base && head ? await commitMessages(repository, { base, head }) : []);
  return texts.some((text) => text.includes(SKIP_TOKEN)) ? `a commit message has ${SKIP_TOKEN}` : undefined;
}
