import type { Finding, Fix } from './finding.js';
import type { Severity } from './severity.js';

export interface Gap {
  path: string;
  reason: string;
}

export interface Summary extends Record<Severity, number> {
  total: number;
  claims_checked: number;
  claims_unknown: number;
}

/** The result of a run, and the JSON format as it is. `schemas/report.schema.json` describes it. */
export interface Report {
  schema_version: 1;
  /** Null before a repository's first commit. */
  base: string | null;
  /** For the index or the working tree, the commit that they sit on. */
  head: string | null;
  drift_verdict: 'clean' | 'telemetry' | 'warn';
  safe_to_commit: boolean;
  blocking_error: boolean;
  review_recommended: boolean;
  recommended_next_command: string | null;
  /** Why nothing was checked. */
  skipped: string | null;
  incomplete: Gap[];
  summary: Summary;
  findings: Finding[];
  /** What `--fix` wrote. */
  fixed?: Fix[];
  /** The state of the checkout, for a run on what is not yet committed. */
  staged?: 'clean' | 'dirty';
  worktree?: 'clean' | 'dirty';
  untracked_files_excluded?: boolean;
  untracked_file_count?: number;
}
