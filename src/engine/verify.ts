import { applyFixes, applyFixesToBytes, type EditedFile } from '../fix/apply.js';
import type { Snapshot } from '../git/snapshot.js';
import { safeFixes, type Finding, type Fix } from '../model/finding.js';
import { groupBy } from '../text/collections.js';
import { splitLines } from '../text/lines.js';

/** Runs the checks again as if these docs had these texts. */
export type Recheck = (texts: ReadonlyMap<string, string>) => Promise<Finding[]>;

const MAX_ROUNDS = 3;

/** Keeps a fix safe only if, with it applied, its finding is gone and no other has appeared. */
export async function verifyFixes(
  findings: readonly Finding[],
  snapshot: Snapshot,
  recheck: Recheck,
): Promise<Finding[]> {
  let trusted = findings.filter(({ fix }) => fix?.safe);
  for (let round = 1; trusted.length > 0; round++) {
    const { texts, applied } = await fixedTexts(snapshot, safeFixes(trusted));
    const after = await recheck(texts);
    const keyOnceFixed = keyAfter(applied);
    const known = new Set(findings.map(keyOnceFixed));
    const remaining = new Set(after.map(keyOf));
    // Satisfying a mapping or completing a list is up to the writer, and no fault of a fix.
    const raised = after.filter((finding) => !known.has(keyOf(finding)) && finding.check !== 'undocumented');
    const blamed = new Set(raised.flatMap((finding) => suspectsOf(finding, trusted)));
    const sound = trusted.filter(
      (finding) =>
        !blamed.has(finding) && !remaining.has(keyOnceFixed(finding)) && applied.has(finding.fix as Fix),
    );
    if (sound.length === trusted.length) break;
    trusted = round < MAX_ROUNDS ? sound : [];
  }
  const safe = new Set(trusted);
  return findings.map((finding) =>
    finding.fix?.safe && !safe.has(finding) ? { ...finding, fix: { ...finding.fix, safe: false } } : finding,
  );
}

export async function fixedTexts(
  snapshot: Snapshot,
  fixes: readonly Fix[],
): Promise<{ texts: Map<string, string>; applied: Set<Fix> }> {
  const byPath = groupBy(fixes, ({ path }) => path);
  const texts = await snapshot.read([...byPath.keys()]);
  const applied = new Set<Fix>();
  for (const [path, text] of texts) {
    const outcome = applyFixes(text, byPath.get(path) ?? []);
    texts.set(path, outcome.result);
    for (const fix of outcome.applied) applied.add(fix);
  }
  return { texts, applied };
}

/** The snapshot's files with these fixes applied, byte for byte. */
export async function editedFiles(snapshot: Snapshot, fixes: readonly Fix[]): Promise<EditedFile[]> {
  const byPath = groupBy(fixes, ({ path }) => path);
  return [...(await snapshot.readBytes([...byPath.keys()]))].flatMap(([path, before]) => {
    const after = snapshot.ledger.attempt(
      path,
      before,
      () => applyFixesToBytes(before, byPath.get(path) ?? []).result,
    );
    const mode = snapshot.files.entry(path)?.mode ?? '100644';
    return after.equals(before) ? [] : [{ path, mode, before, after }];
  });
}

function keyOf({ check, doc }: Finding): string {
  return JSON.stringify([check, doc.path, doc.line, doc.text]);
}

/** The key that a finding would have once these fixes are made, since a fix that adds lines moves it down. */
function keyAfter(fixes: ReadonlySet<Fix>): (finding: Finding) => string {
  const growth = (fix: Fix): number => splitLines(fix.new).length - splitLines(fix.old).length;
  const moving = [...fixes].filter((fix) => growth(fix) !== 0);
  return (finding) => {
    const { path, line, column } = finding.doc;
    const above = moving.filter((fix) => fix.path === path && (fix.line - line || fix.column - column) < 0);
    const shift = above.reduce((sum, fix) => sum + growth(fix), 0);
    return keyOf({ ...finding, doc: { ...finding.doc, line: line + shift } });
  };
}

/** The fixes that may have raised a finding: on its line, else on a line it cites, else in those pages. */
function suspectsOf({ doc, evidence }: Finding, fixed: readonly Finding[]): readonly Finding[] {
  const places = [doc, ...evidence];
  const tests: ((other: Finding['doc']) => boolean)[] = [
    ({ path, line }) => places.some((place) => place.path === path && place.line === line),
    ({ path }) => places.some((place) => place.path === path),
  ];
  return (
    tests.map((test) => fixed.filter((finding) => test(finding.doc))).find((found) => found.length > 0) ??
    fixed
  );
}
