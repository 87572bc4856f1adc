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
  const parts = before && after ? diffArrays(oldLines, newLines, { maxEditLength: MAX_EDITS }) : undefined;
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

function linesOf(text: string): string[] {
  const lines = splitLines(text);
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}
