import { looksLikePath } from '../../docs/listed-files.js';
import { speaksOfPast } from '../../docs/tense.js';
import type { History } from '../../git/history.js';
import { ignoredAmong } from '../../git/ignored.js';
import type { Draft } from '../../model/finding.js';
import { ancestorsOf, baseName, directoryOf, isInside, relativePath } from '../../text/paths.js';
import type { SnapshotContext } from '../context.js';
import { fateOf, locate, replace, type Fate } from '../drafts.js';
import type { Anchored, Placed } from './anchoring.js';
import { brokenBy, removalOf } from './past.js';

/** The line itself says that the file is not always there. */
const NOT_ALWAYS =
  /\b(optional|generated|created|ignored|gitignored|untracked|not (committed|tracked|checked)|if|when|planned|future|todo|coming|output|local|runtime|e\.g|example|new)\b/i;

/** The entries that are not in the repository and ought to be. A directory speaks for all that is drawn in it. */
export async function absentEntries(
  { page, placed }: Anchored,
  { docs: { snapshot }, isIgnored, ledger }: SnapshotContext,
): Promise<Placed[]> {
  for (const { state } of placed) ledger.count(state !== 'unknown');
  const absent = placed.filter(({ state }) => state !== 'present');
  const paths = new Set(absent.map(({ path }) => path));
  const untracked = await ignoredAmong(snapshot, [...paths]);
  return absent.filter(
    ({ entry, path }) =>
      !entry.isLinked &&
      !ancestorsOf(path).some((ancestor) => paths.has(ancestor)) &&
      !untracked.has(path) &&
      !isIgnored(path) &&
      !snapshot.files.isOpaque(path) &&
      !speaksOfPast(page, entry.passage, entry.start),
  );
}

export function goneEntry({ page, placed }: Anchored, { entry, from, path }: Placed, fate: Fate): Draft {
  const { path: now } = fate;
  // A name can only be rewritten in place while the file is still below the entry above it.
  const fits = now !== undefined && isInside(now, from) && !placed.some((other) => other.path === now);
  const written = page.slice(entry);
  const name = fits ? written.replace(entry.name, () => relativePath(from, now)) : undefined;
  const staysPut = now !== undefined && (directoryOf(now) === directoryOf(path) || entry.name.includes('/'));
  return {
    check: 'tree',
    severity: 'high',
    message: fate.summary,
    doc: locate(page, entry),
    evidence: [fate.evidence],
    fix: replace(page, entry, name, fate.isCertain && staysPut),
  };
}

/** An absent entry, by what history knows of it. */
export async function auditEntry(anchored: Anchored, absent: Placed, history: History): Promise<Draft[]> {
  const step = absent.state === 'gone' ? removalOf(absent.path, history) : undefined;
  if (!step) return neverExisted(anchored, absent, history);
  const then = fateOf(await history.changeOf(step), absent.path);
  const path = await history.pathToday(absent.path, step);
  const isSameMove = path === then.path;
  const summary = isSameMove
    ? then.summary
    : `\`${absent.path}\` ${path === undefined ? 'is gone' : `is now \`${path}\``}`;
  const isCertain = then.isCertain && path !== undefined && baseName(path) === baseName(then.path ?? '');
  return [{ ...goneEntry(anchored, absent, { ...then, path, summary, isCertain }), ...brokenBy(step) }];
}

function neverExisted({ page, listing, isPlainlyOurs }: Anchored, { entry, from, path }: Placed, { tip }: History): Draft[] {
  // A drawing may skip a level, and a table may gather files from anywhere.
  const isElsewhere = tip.files
    .named(baseName(path))
    .some((other) => listing.form !== 'tree' || isInside(other, from));
  if (!isPlainlyOurs || isElsewhere || !looksLikePath(page.slice(entry)) || NOT_ALWAYS.test(entry.note)) return [];
  return [
    {
      check: 'tree',
      severity: 'high',
      message: `\`${path}\` does not exist`,
      doc: locate(page, entry),
      evidence: [{ path: from || '.', line: 1, commit: tip.commit, text: `has no ${entry.name}` }],
      fix: null,
    },
  ];
}
