export type CommitKind = 'breaking' | 'feature' | 'structural';

export interface NotableCommit {
  commit: string;
  title: string;
  kind: CommitKind;
  /** What its diff shows, such as "adds `--force`". Empty when only the title says so. */
  details: string[];
  /** It changed a doc, or a doc speaks of what it changed. */
  isMentioned: boolean;
}

/** What happened between two commits, as far as the docs may care. */
export interface Digest {
  base: string;
  head: string;
  /** How many commits landed, chores included. */
  total: number;
  /** How many of them, the oldest, were past the limit and not read. */
  unread: number;
  /** Newest first. */
  commits: NotableCommit[];
}
