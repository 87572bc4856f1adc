import { Change } from '../../git/change.js';
import type { Repository } from '../../git/repository.js';
import { atCommit } from '../../git/snapshot.js';
import { isSecretFile, redact } from '../../llm/secrets.js';
import type { Evidence, Finding } from '../../model/finding.js';
import { Ledger } from '../../model/ledger.js';
import { cached, uniqueBy } from '../../text/collections.js';
import { hunksBetween, type Hunk } from '../../text/hunks.js';
import { splitLines } from '../../text/lines.js';
import { shorten } from '../../text/strings.js';
import type { Target } from '../job.js';

const MAX_FINDINGS = 20;
const MAX_FILES = 3;
const MAX_LINES = 12;

/** An excerpt of the change behind each finding, by id. A task may be read outside the repository, so secrets stay out. */
export async function diffsOf(
  repository: Repository,
  { base, head }: Target,
  findings: readonly Finding[],
): Promise<Map<string, string>> {
  const changes = new Map<string, Promise<Change>>();
  const diffs = new Map<string, string>();
  for (const { id, rule, evidence, broken_by: cause } of findings.slice(0, MAX_FINDINGS)) {
    const after = cause?.commit ?? head;
    const before = cause ? (await repository.parents(after))[0] : base;
    if (!before || evidence.some(({ path }) => isSecretFile(path))) continue;
    const change = await cached(changes, after, () =>
      Change.between(repository, atCommit(before), atCommit(after), new Ledger()),
    );
    const lines = rule ? splitLines(rule.diff) : await excerpt(change, evidence);
    // Only a diff's own marks may start a line, so that none can pass for a task's record.
    const shown = splitLines(redact(lines.join('\n'))).map((line) => shorten(line, 200).replace(/^`/, ' `'));
    diffs.set(id, shown.join('\n'));
  }
  return diffs;
}

async function excerpt(change: Change, evidence: readonly Evidence[]): Promise<string[]> {
  const lines: string[] = [];
  for (const { path, line, commit } of uniqueBy(evidence, (place) => place.path).slice(0, MAX_FILES)) {
    const file = change.to(path) ?? change.from(path);
    const [texts] = await change.texts(file ? [file] : []);
    if (!file || !texts) continue;
    const isOld = commit === change.base.commit;
    const hunks = hunksBetween(redact(texts.before), redact(texts.after));
    const hunk = hunks.findLast(({ oldLine, newLine }) => (isOld ? oldLine : newLine) <= line) ?? hunks[0];
    lines.push(
      `--- ${file.before ? file.oldPath : '/dev/null'}`,
      `+++ ${file.after ? file.path : '/dev/null'}`,
    );
    if (hunk) lines.push(...around(hunk, line - (isOld ? hunk.oldLine : hunk.newLine)));
  }
  return lines;
}

/** The part of a hunk that starts just above its line number `index`. */
function around({ oldLine, newLine, removed, added }: Hunk, index: number): string[] {
  const skipped = (side: string[]): number => Math.max(0, Math.min(index - 2, side.length - MAX_LINES));
  const shown = (side: string[], mark: string): string[] =>
    side.slice(skipped(side), skipped(side) + MAX_LINES).map((text) => mark + text);
  return [
    `@@ -${oldLine + skipped(removed)} +${newLine + skipped(added)} @@`,
    ...shown(removed, '-'),
    ...shown(added, '+'),
  ];
}
