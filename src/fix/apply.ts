import type { Fix } from '../model/finding.js';
import { decode } from '../text/encoding.js';
import { Lines } from '../text/lines.js';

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

/** Applies one file's fixes in a single sweep. */
export function applyFixes(text: string, fixes: readonly Fix[]): Applied<string> {
  const lines = new Lines(text);
  const ordered = fixes.map((fix) => ({ fix, start: lines.offset(fix) })).sort((a, b) => a.start - b.start);
  const applied: Fix[] = [];
  let result = '';
  let copiedUpTo = 0;
  for (const { fix, start } of ordered) {
    if (start < copiedUpTo || !text.startsWith(fix.old, start)) continue;
    result += text.slice(copiedUpTo, start) + fix.new;
    copiedUpTo = start + fix.old.length;
    applied.push(fix);
  }
  return { result: result + text.slice(copiedUpTo), applied };
}

/** As `applyFixes`, keeping the encoding and every byte outside the fixes' ranges. */
export function applyFixesToBytes(bytes: Buffer, fixes: readonly Fix[]): Applied<Buffer> {
  const { text, encode } = decode(bytes);
  const { result, applied } = applyFixes(text, fixes);
  return { result: encode(result), applied };
}
