import type { Progress } from '../engine/request.js';
import type { Stream } from './terminal.js';

const ERASE_LINE = '\u001B[2K';
const BAR_WIDTH = 20;

/**
 * Shows one line of progress while `work` runs, on a terminal alone, and erases it however that ends.
 * Checks keep the event loop busy, so the line is drawn when they report and never by a timer.
 */
export async function withProgress<T>(stream: Stream, work: (progress?: Progress) => Promise<T>): Promise<T> {
  if (stream.isTTY !== true || process.env.TERM === 'dumb') return work();
  let shown = '';
  try {
    return await work((activity, share) => {
      const filled = Math.floor((share ?? 0) * BAR_WIDTH);
      const bar = share === undefined ? '' : ` [${'#'.repeat(filled).padEnd(BAR_WIDTH, '-')}]`;
      // A line that wraps could not be erased. A terminal that does not know its width says 0.
      const line = `${activity}${bar}`.slice(0, (stream.columns || 80) - 1);
      if (line !== shown) stream.write(`${ERASE_LINE}${line}\r`);
      shown = line;
    });
  } finally {
    stream.write(ERASE_LINE);
  }
}
