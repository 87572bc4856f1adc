// Judges this repository's docs against a change in another.
import { CLAIM_CHECKS } from '../checks/claim-checks.js';
import type { ChangeContext, SnapshotContext } from '../checks/context.js';
import { checkUndocumented } from '../checks/undocumented.js';
import { Change } from '../git/change.js';
import type { Draft, Finding } from '../model/finding.js';
import { Ledger } from '../model/ledger.js';
import { settle } from './findings.js';
import { impactOf } from './impact.js';
import { Provenance } from './other-code-names.js';
import { mount, unmounted } from './other-code-mount.js';
import { isAboutUs } from './other-code-ours.js';
import { citing, type OtherCode, type OtherRepository } from './other-code-repository.js';
import { conclude, type Outcome, type RunRequest } from './run.js';
import type { RunFacts } from './summary.js';
import type { Recheck } from './verify.js';

export interface Sides {
  ours: SnapshotContext;
  theirs: ChangeContext;
  other: OtherRepository;
}

const CHECKS = [...CLAIM_CHECKS, checkUndocumented];

export async function judgeAgainst(
  { ours, theirs, other }: Sides,
  request: RunRequest,
  run: RunFacts,
  { impact: wantsImpact }: OtherCode,
): Promise<Outcome> {
  const { snapshot, paths } = ours.docs;
  const texts = await snapshot.read(paths);
  const provenance = await Provenance.between(ours.code, theirs.oldCode);
  const judge = async (edits: ReadonlyMap<string, string>, ledger: Ledger): Promise<Finding[]> => {
    const context = { ...mount(new Map([...texts, ...edits]), theirs), ledger };
    const here = { ...ours, docs: ours.docs.at(snapshot.withTexts(edits)) };
    const drafts: Draft[] = [];
    for (const check of CHECKS) {
      for (const draft of (await check(context)).map(broughtHome))
        if (!(await isAboutUs(draft, here, theirs, provenance))) drafts.push(draft);
    }
    return settle(drafts, ours.config);
  };
  // A second look at the same claims is not counted again.
  const recheck: Recheck = (edits) => judge(edits, new Ledger());

  const findings = await judge(new Map(), ours.ledger);
  const impact = wantsImpact ? await impactOf(ours, theirs, provenance) : undefined;
  const change = forModel(ours, theirs);
  const { report, edits } = await conclude({ snapshot, findings, recheck, change }, request, run);
  const cited = <T extends Pick<Finding, 'evidence'>>(entries: readonly T[]): T[] =>
    entries.map((entry) => ({ ...entry, evidence: citing(entry.evidence, other) }));
  return {
    edits,
    report: {
      ...report,
      findings: cited(report.findings),
      ...(impact && {
        impact: cited(impact),
        review_recommended: report.review_recommended || impact.length > 0,
      }),
    },
  };
}

function broughtHome(draft: Draft): Draft {
  const path = unmounted(draft.doc.path) ?? draft.doc.path;
  return { ...draft, doc: { ...draft.doc, path }, fix: draft.fix && { ...draft.fix, path } };
}

/** The model reads our pages, under their own names, beside their code. Their README is not ours. */
function forModel({ docs, ledger, origin }: SnapshotContext, theirs: ChangeContext): ChangeContext {
  const { base, head, files } = theirs.change;
  const code = files.filter(({ path }) => !docs.includes(path));
  return { ...theirs, docs, oldDocs: docs, ledger, origin, change: new Change(base, head, code) };
}
