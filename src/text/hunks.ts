import { diffArrays } from 'diff';
import { splitLines } from './lines.js';

/** One run of changed lines. Line numbers count from 1. */
export interface Hunk {
  oldLine: number;
  newLine: number;
  removed: string[];
  added: string[];
}

// Past this many edits the texts count as rewritten, since the cost grows with its square.
const MAX_EDITS = 2000;

export function hunksBetween(before: string, after: string): Hunk[] {
  const [oldLines, newLines] = [linesOf(before), linesOf(after)];
  const mayDiff = before && after && leastEdits(oldLines, newLines) <= MAX_EDITS;
  const parts = mayDiff ? diffArrays(oldLines, newLines, { maxEditLength: MAX_EDITS }) : undefined;
  if (!parts) return before === after ? [] : [{ oldLine: 1, newLine: 1, removed: oldLines, added: newLines }];

  const hunks: Hunk[] = [];
  let [oldLine, newLine] = [1, 1];
  let open: Hunk | undefined;
  for (const { added, removed, value } of parts) {
    if (added || removed) {
      if (!open) hunks.push((open = { oldLine, newLine, removed: [], added: [] }));
      open[added ? 'added' : 'removed'] = value;
    } else {
      open = undefined;
    }
    if (!added) oldLine += value.length;
    if (!removed) newLine += value.length;
  }
  return hunks;
}

/** No diff has fewer edits than the lines that one side has more often than the other. */
function leastEdits(oldLines: readonly string[], newLines: readonly string[]): number {
  const surplus = new Map<string, number>();
  for (const line of oldLines) surplus.set(line, (surplus.get(line) ?? 0) + 1);
  for (const line of newLines) surplus.set(line, (surplus.get(line) ?? 0) - 1);
  return [...surplus.values()].reduce((sum, count) => sum + Math.abs(count), 0);
}

function linesOf(text: string): string[] {
  const lines = splitLines(text);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}
