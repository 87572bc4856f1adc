// Tells new findings from those that a team has recorded and chosen to live with for now.
import { join } from 'node:path';
import type { ReadFile } from '../config/load.js';
import { replaceFile } from '../fix/write.js';
import type { Change } from '../git/change.js';
import type { Snapshot } from '../git/snapshot.js';
import { messageOf, UserError } from '../model/errors.js';
import type { Finding } from '../model/finding.js';
import { BASELINE_PATH, type BaselineEntry, type BaselineReport } from '../model/report.js';
import { groupBy } from '../text/collections.js';
import { byEntry, entryOf, formatBaseline, lineOf, parseBaseline } from './baseline-file.js';

export interface BaselineRequest {
  mode: 'apply' | 'ignore' | 'write';
  /** Reads the file from somewhere other than the snapshot that is judged. */
  read?: ReadFile;
}

export interface BaselineScope {
  /** In a check, what was compared. */
  change?: Change;
  /** In an audit, whether it would have made this entry's finding, were that still there. */
  wouldFind?: (entry: BaselineEntry) => boolean;
}

export interface Sifted {
  fresh: Finding[];
  report?: BaselineReport;
}

/** Undefined where there is no baseline to go by. */
export async function readBaseline(
  snapshot: Snapshot,
  { mode, read }: BaselineRequest = { mode: 'apply' },
): Promise<BaselineEntry[] | undefined> {
  if (mode === 'ignore') return undefined;
  const bytes = await (read ? read(BASELINE_PATH) : storedIn(snapshot));
  return bytes && parseBaseline(bytes);
}

/** Of identical findings, as many as are recorded are baselined, from the top of the page down. */
export async function sift(
  findings: readonly Finding[],
  entries: readonly BaselineEntry[] | undefined,
  { change, wouldFind = () => false }: BaselineScope,
): Promise<Sifted> {
  if (!entries) return { fresh: [...findings] };
  const unmatched = groupBy(entries, lineOf);
  const groups = [...groupBy(findings.filter(canBeBaselined), (finding) => lineOf(entryOf(finding)))].filter(
    ([line]) => unmatched.has(line),
  );
  const atBase = change && groups.length > 0 ? await entriesAtBase(change) : undefined;
  const baselined = new Set<Finding>();
  for (const [line, group] of groups) {
    const recorded = unmatched.get(line) ?? [];
    let room = recorded.length;
    const older = atBase?.get(line)?.length ?? 0;
    if (change && older > 0) {
      // A check leaves older drift out, so the entries for that must not cover copies which the change wrote.
      const written = Math.min(group.length, await copiesWritten(group[0] as Finding, change));
      room = Math.min(room, group.length - written + Math.max(0, room - older));
    }
    for (const finding of group.slice(0, room)) baselined.add(finding);
    recorded.splice(0, group.length);
  }
  return {
    fresh: findings.filter((finding) => !baselined.has(finding)),
    report: {
      baselined: baselined.size,
      fixed: [...unmatched.values()].flat().filter(wouldFind).sort(byEntry),
    },
  };
}

/** Adds the new findings and drops the entries that are known to be fixed. All others stay. */
export async function writeBaseline(
  root: string,
  findings: readonly Finding[],
  entries: readonly BaselineEntry[],
  scope: BaselineScope,
): Promise<Sifted> {
  const { fresh, report } = await sift(findings, entries, scope);
  const fixed = new Set(report?.fixed);
  const added = fresh.filter(canBeBaselined).map(entryOf);
  const content = formatBaseline([...entries.filter((entry) => !fixed.has(entry)), ...added]);
  await replaceFile(join(root, BASELINE_PATH), content).catch((error: unknown) => {
    throw new UserError(`Cannot write ${BASELINE_PATH}: ${messageOf(error)}`);
  });
  return {
    fresh: fresh.filter((finding) => !canBeBaselined(finding)),
    report: {
      baselined: findings.filter(canBeBaselined).length,
      fixed: [],
      written: { added: added.length, removed: fixed.size },
    },
  };
}

/** These two are about one change, and recording one would silence every later change like it. */
function canBeBaselined({ check }: Finding): boolean {
  return check !== 'mapping' && check !== 'rule';
}

async function storedIn(snapshot: Snapshot): Promise<Buffer | undefined> {
  return (await snapshot.readBytes([BASELINE_PATH])).get(BASELINE_PATH);
}

async function entriesAtBase({ base }: Change): Promise<Map<string, BaselineEntry[]>> {
  const bytes = await storedIn(base);
  try {
    return groupBy(bytes ? parseBaseline(bytes) : [], lineOf);
  } catch (error) {
    // The change may be the one that mends the file.
    if (error instanceof UserError) return new Map();
    throw error;
  }
}

async function copiesWritten({ doc: { path, text } }: Finding, { base, head }: Change): Promise<number> {
  if (text === '') return 0;
  const count = async (snapshot: Snapshot): Promise<number> =>
    ((await snapshot.text(path)) ?? '').split(text).length;
  return Math.max(0, (await count(head)) - (await count(base)));
}
