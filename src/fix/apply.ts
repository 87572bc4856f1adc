import type { Fix } from '../model/finding.js';
import { decode } from '../text/encoding.js';
import { Lines, splitLines } from '../text/lines.js';

export interface Applied<T> {
  result: T;
  /** The fixes that were made. One whose text is not there, or that overlaps another, is left out. */
  applied: Fix[];
}

/** A file before and after its fixes, in its own encoding. */
export interface EditedFile {
  path: string;
  /** As git writes it, such as `100644`. */
  mode: string;
  before: Buffer;
  after: Buffer;
}

/** Applies one file's fixes in a single sweep. The line ends in a fix become those of the text. */
export function applyFixes(text: string, fixes: readonly Fix[]): Applied<string> {
  const lines = new Lines(text);
  const ordered = fixes.map((fix) => ({ fix, start: lines.offset(fix) })).sort((a, b) => a.start - b.start);
  const applied: Fix[] = [];
  let result = '';
  let copiedUpTo = 0;
  for (const { fix, start } of ordered) {
    const lineEndAfter = (index: number): string => lines.lineEnd(fix.line + index);
    const old = withLineEnds(fix.old, lineEndAfter);
    if (start < copiedUpTo || !text.startsWith(old, start)) continue;
    result += text.slice(copiedUpTo, start) + withLineEnds(fix.new, lineEndAfter);
    copiedUpTo = start + old.length;
    applied.push(fix);
  }
  return { result: result + text.slice(copiedUpTo), applied };
}

/** As `applyFixes`, keeping the encoding and every byte outside the fixes' ranges. */
export function applyFixesToBytes(bytes: Buffer, fixes: readonly Fix[]): Applied<Buffer> {
  const { written, encode } = decode(bytes);
  const { result, applied } = applyFixes(written, fixes);
  return { result: encode(result), applied };
}

function withLineEnds(text: string, lineEndAfter: (index: number) => string): string {
  return splitLines(text).reduce((joined, line, index) => joined + lineEndAfter(index - 1) + line);
}
