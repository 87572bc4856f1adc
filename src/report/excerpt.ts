import type { DocLocation } from '../model/finding.js';
import { shorten } from '../text/strings.js';

/** A finding's line in three parts, with at most `width` characters on either side of the stale text. */
export function excerptOf(
  { source, column, text }: DocLocation,
  width: number,
): Record<'before' | 'stale' | 'after', string> {
  const [start, end] = [column - 1, column - 1 + text.length];
  const lead = source.slice(0, start).trimStart();
  return {
    before: lead.length > width ? `…${lead.slice(-width)}` : lead,
    stale: shorten(source.slice(start, end), 2 * width),
    after: shorten(source.slice(end), width),
  };
}
