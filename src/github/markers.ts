import { editHash } from '../fix/edit-hash.js';
import type { Fix } from '../model/finding.js';
import { urlPath } from '../report/escape.js';
import { largestThatFits } from '../report/markdown.js';
import { pathFromUrl } from '../report/task-record.js';
import { groupBy, unique } from '../text/collections.js';
import type { GitHub } from './client.js';

// These formats are stored on GitHub, and every later release must read them. See docs/action.md.

export type MarkerKind = 'comment' | 'follow-up' | 'maintenance' | 'suggestion';

/** A comment or a pull request's body holds 65,536 characters, so this many bytes always fit. */
export const MAX_BODY_BYTES = 65_536;
const MAX_EDIT_LIST_BYTES = 24_000;

/** The first line of a body that we write. */
export function marker(kind: MarkerKind, ...fields: string[]): string {
  return [`<!-- docs-drift:${kind} v1`, ...fields, '-->'].join(' ');
}

/** The hash that a body's marker carries, if any. */
export function markerField(body: string): string | undefined {
  return /^<!-- docs-drift:\S+ v\d+ ([\da-f]+) /.exec(body)?.[1];
}

/** Anyone can paste a marker, so the author must match too. Any version of it counts. */
export async function isOurs(
  github: GitHub,
  kind: MarkerKind,
  { body, user }: { body?: string | null; user: { login: string } | null },
): Promise<boolean> {
  return (body ?? '').startsWith(`<!-- docs-drift:${kind} `) && (await github.isSelf(user));
}

/** Records which edits a pull request proposed, as `path:hash,hash path:hash`. */
export function editList(fixes: readonly Fix[]): string {
  return largestThatFits(fixes.length, MAX_EDIT_LIST_BYTES, (count) => {
    const entries = [...groupBy(fixes.slice(0, count), ({ path }) => path)].map(
      ([path, edits]) => `${urlPath(path)}:${unique(edits.map(editHash)).join(',')}`,
    );
    return ['<!-- docs-drift:edits v1', ...entries, '-->'].join(' ');
  });
}

/** Reads what `editList` wrote on a body's second line. */
export function editsIn(body: string): Map<string, string[]> {
  const list = /^.*\r?\n<!-- docs-drift:edits v\d+ (.*)-->/.exec(body)?.[1] ?? '';
  const edits = new Map<string, string[]>();
  for (const [, encoded = '', hashes = ''] of list.matchAll(/(\S+):([\da-f,]+)/g))
    edits.set(pathFromUrl(encoded) ?? encoded, hashes.split(','));
  return edits;
}
