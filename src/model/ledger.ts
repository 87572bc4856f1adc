import { UnreadableError } from './errors.js';
import type { Gap } from './report.js';

/** What a run could not read or judge, and how many claims it looked at. */
export class Ledger {
  claimsChecked = 0;
  claimsUnknown = 0;
  private readonly entries = new Map<string, Gap>();

  gap(path: string, reason: string): void {
    this.entries.set(`${path}\0${reason}`, { path, reason });
  }

  get gaps(): Gap[] {
    return [...this.entries].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, gap]) => gap);
  }

  /** Counts one claim, as judged or as one that nothing can be said about. */
  count(judged: boolean): void {
    this.claimsChecked++;
    if (!judged) this.claimsUnknown++;
  }

  /** Runs `work`. If the file turns out to be unreadable, records that and returns `fallback`. */
  attempt<T>(path: string, fallback: T, work: () => T): T {
    try {
      return work();
    } catch (error) {
      this.absorb(path, error);
      return fallback;
    }
  }

  /** Records an error that concerns one file alone. Any other is thrown on. */
  absorb(path: string, error: unknown): void {
    if (!(error instanceof UnreadableError)) throw error;
    this.gap(path, error.message);
  }
}
