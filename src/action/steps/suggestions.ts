import { applyFixes } from '../../fix/apply.js';
import { editHash } from '../../fix/edit-hash.js';
import { atCommit, Snapshot } from '../../git/snapshot.js';
import { offerSuggestions, type Suggestion } from '../../github/review.js';
import { writableFixes, type Finding, type Fix } from '../../model/finding.js';
import { Ledger } from '../../model/ledger.js';
import { markdownBlock, markdownMessage } from '../../report/escape.js';
import { groupBy, unique } from '../../text/collections.js';
import { splitLines } from '../../text/lines.js';
import { shorten } from '../../text/strings.js';
import { hasMovedOn } from '../places.js';
import type { Publication, Step } from '../publication.js';

/** A finding with its fix at the place that it has in the pull request's own head. */
type Placed = Finding & { fix: Fix };

const MAX_SUGGESTION_LENGTH = 10_000;

export const suggestions: Step = {
  name: 'the review suggestions',
  permissions: ['pull-requests: write'],
  isWanted: ({ settings }, { target, report }) =>
    settings.suggestions &&
    target.pull !== undefined &&
    !target.hasLanded &&
    writableFixes(report.findings).length > 0,
  async run(job, publication) {
    const { target, view } = publication;
    const byPath = groupBy(placed(publication), ({ fix }) => fix.path);
    if (!target.pull || byPath.size === 0 || (await hasMovedOn(job, target, view))) return;
    const snapshot = await Snapshot.open(job.checkout.repository, atCommit(view.commit), new Ledger());
    const all = [...(await snapshot.read([...byPath.keys()]))].flatMap(([path, text]) =>
      // A suggestion replaces whole lines, so the fixes of one line must go together.
      [...groupBy(byPath.get(path) ?? [], ({ fix }) => fix.line)].flatMap(
        ([line, findings]) => suggestionOf(path, splitLines(text), line, findings) ?? [],
      ),
    );
    await offerSuggestions(job.github, target.pull.number, view.commit, all);
  },
};

function placed({ report, view }: Publication): Placed[] {
  return report.findings.flatMap((finding) => {
    const [fix] = writableFixes([finding]);
    const line = view.lines.get(finding.id);
    if (fix?.path !== finding.doc.path || line === undefined) return [];
    return { ...finding, fix: { ...fix, line: fix.line + line - finding.doc.line } };
  });
}

function suggestionOf(
  path: string,
  lines: string[],
  line: number,
  findings: Placed[],
): Suggestion | undefined {
  const fixes = findings.map(({ fix }) => ({
    ...fix,
    line: 1,
    old: splitLines(fix.old).join('\n'),
    new: splitLines(fix.new).join('\n'),
  }));
  const endLine = line + Math.max(...fixes.map(({ old }) => splitLines(old).length)) - 1;
  const old = lines.slice(line - 1, endLine).join('\n');
  const { result, applied } = applyFixes(old, fixes);
  const block = markdownBlock(result, 'suggestion');
  // One click commits the block as it stands, so text that had to be escaped cannot be offered.
  if (
    applied.length < fixes.length ||
    !block.includes(`\n${result}\n`) ||
    result.length > MAX_SUGGESTION_LENGTH
  )
    return undefined;
  const reasons = findings.map(
    ({ message, fix }) =>
      `${markdownMessage(shorten(message, 300))}.${fix.by_model ? ' A model wrote this fix.' : ''}`,
  );
  const text = [...unique(reasons).slice(0, 10), block].join('\n\n');
  return { path, line, endLine, key: editHash({ path, old, new: result }), text };
}
