/** Bounds on the work that one file can cause. Each is far above what real projects have. */
export const LIMITS = {
  fileBytes: 4 * 1024 * 1024,
  /** For one Markdown page, one source file, or one user pattern on one file. */
  parseMilliseconds: 3000,
  /** Quotes and lists inside each other. */
  nesting: 100,
  findings: 5000,
  /** How far back an audit looks, along the first-parent line. */
  commits: 20_000,
} as const;
