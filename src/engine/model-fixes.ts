import type { Snapshot } from '../git/snapshot.js';
import { safeFixes, type Draft, type Finding } from '../model/finding.js';
import { groupBy } from '../text/collections.js';
import { fixedTexts, type Recheck } from './verify.js';

export interface Admitted {
  /** The rules' findings. Those that a model's edit clears have it as their fix. */
  findings: Finding[];
  /** What only the model found. */
  drafts: Draft[];
  /** `isRedundant` means that the report covers the place anyway. */
  refused: { draft: Draft; reason: string; isRedundant?: boolean }[];
}

/** Applies the model's edits one by one on top of the safe fixes, and keeps those that the checks accept. */
export async function admitFixes(
  drafts: readonly Draft[],
  findings: readonly Finding[],
  snapshot: Snapshot,
  recheck: Recheck,
): Promise<Admitted> {
  const result: Admitted = { findings: [...findings], drafts: [], refused: [] };
  const fixes = safeFixes(findings);
  let before = findings;
  if (fixes.length > 0 && drafts.some(({ fix }) => fix))
    before = await recheck((await fixedTexts(snapshot, fixes)).texts);

  for (const draft of drafts) {
    const { fix } = draft;
    if (!fix) {
      if (!findings.some((finding) => sharesLine(finding, draft))) result.drafts.push(draft);
      continue;
    }
    const { texts, applied } = await fixedTexts(snapshot, [...fixes, fix]);
    if (applied.size <= fixes.length) {
      result.refused.push({ draft, reason: 'the edit overlaps another fix', isRedundant: true });
      continue;
    }
    const after = await recheck(texts);
    // Completing a list is up to the writer, and no fault of an edit.
    const raised = surplus(after, before).find(({ check }) => check !== 'undocumented');
    if (raised) {
      result.refused.push({ draft, reason: `the edit fails the ${raised.check} check` });
      continue;
    }
    const cleared = new Set(surplus(before, after).map(keyOf));
    const open = result.findings.filter(
      (finding) => cleared.has(keyOf(finding)) && finding.doc.path === fix.path && lacksFix(finding),
    );
    const owner = open.find((finding) => sharesLine(finding, draft)) ?? open[0];
    if (owner) result.findings[result.findings.indexOf(owner)] = { ...owner, fix };
    else result.drafts.push(draft);
    fixes.push(fix);
    before = after;
  }
  return result;
}

/** Any edit to a page clears a finding about the whole of it, so such a finding takes none as its own. */
function lacksFix({ doc, fix }: Finding): boolean {
  return doc.text !== '' && !fix?.safe && !fix?.by_model;
}

function sharesLine({ doc: a }: Finding, { doc: b }: Draft): boolean {
  return a.text !== '' && a.path === b.path && a.line <= b.end_line && b.line <= a.end_line;
}

/** An edit may add lines, so findings are compared without theirs. */
function keyOf({ check, doc }: Finding): string {
  return JSON.stringify([check, doc.path, doc.text]);
}

/** The findings of which `some` has more than `others` has. */
function surplus(some: readonly Finding[], others: readonly Finding[]): Finding[] {
  const known = groupBy(others, keyOf);
  return [...groupBy(some, keyOf)].flatMap(([key, group]) => group.slice(known.get(key)?.length ?? 0));
}
