import type { Page } from '../docs/page.js';
import type { Change } from '../git/change.js';
import type { Snapshot } from '../git/snapshot.js';
import type { Fact } from '../model/fact.js';
import type { DocLocation, Evidence, Fix } from '../model/finding.js';
import { Lines, type Span } from '../text/lines.js';
import { baseName, stemOf } from '../text/paths.js';
import { shorten, wordsOf } from '../text/strings.js';

export function locate(page: Page, span: Span): DocLocation {
  const { line, column } = page.lines.position(span.start);
  const lastLine = page.lines.position(Math.max(span.start, span.end - 1)).line;
  return {
    path: page.path,
    line,
    end_line: lastLine,
    column,
    text: page.slice(span),
    source: page.lines.line(line),
  };
}

/** The location of a finding that is about a page as a whole, which may not exist. */
export function wholePage(path: string): DocLocation {
  return { path, line: 1, end_line: 1, column: 1, text: '', source: '' };
}

/** `isOnlyCandidate` makes the fix safe until the engine's second look says otherwise. */
export function replace(
  page: Page,
  span: Span,
  text: string | undefined,
  isOnlyCandidate = true,
): Fix | null {
  const old = page.slice(span);
  if (text === undefined || text === old) return null;
  return { path: page.path, ...page.lines.position(span.start), old, new: text, safe: isOnlyCandidate };
}

/** The line that declares a fact, as evidence. */
export async function declarationOf({ path, line }: Fact, snapshot: Snapshot): Promise<Evidence> {
  const source = new Lines((await snapshot.text(path)) ?? '').line(line);
  return { path, line, commit: snapshot.commit, text: shorten(source.trim(), 200) };
}

/** What a change did to a file or a directory that is no longer where it was. */
export interface Fate {
  /** Where it is now, or probably is. */
  path?: string;
  /** There is no doubt about `path`. */
  isCertain: boolean;
  /** Such as "`a.md` was renamed to `b.md`". */
  summary: string;
  evidence: Evidence;
}

export function fateOf(change: Change, oldPath: string): Fate {
  const path = change.currentPath(oldPath);
  if (path === undefined) {
    const evidence = { path: oldPath, line: 1, commit: change.base.commit, text: 'deleted' };
    return {
      path: change.namesakeOf(oldPath),
      isCertain: false,
      summary: `\`${oldPath}\` was deleted`,
      evidence,
    };
  }
  const verb = baseName(path) === baseName(oldPath) ? 'moved' : 'was renamed';
  return {
    path,
    isCertain: isCertainRename(change, oldPath, path),
    summary: `\`${oldPath}\` ${verb} to \`${path}\``,
    evidence: { path, line: 1, commit: change.head.commit, text: `renamed from ${oldPath}` },
  };
}

/** Git pairs files by content alone, so it also pairs small files that only look alike. */
function isCertainRename(change: Change, oldPath: string, path: string): boolean {
  const file = change.from(oldPath);
  if (!file) return true;
  const keepsName = baseName(oldPath) === baseName(path);
  const rivals = change.twinsOf(file).filter((twin) => !keepsName || baseName(twin.path) === baseName(path));
  // Files that moved together keep their folder's name or follow it, which tells twins apart.
  if (rivals.length > 0)
    return keepsName && rivals.every(({ status }) => status === 'renamed') && sharesFolder(oldPath, path);
  const [oldWords = [], words = []] = [oldPath, path].map((name) => wordsOf(stemOf(name)));
  return (file.similarity ?? 0) >= 60 || words.some((word) => oldWords.includes(word));
}

function sharesFolder(a: string, b: string): boolean {
  return a.split('/').at(-2) === b.split('/').at(-2);
}
