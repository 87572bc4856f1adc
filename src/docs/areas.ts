import {
  capturer,
  hasWildcard,
  isNegated,
  matcher,
  positive,
  type GlobStyle,
  type Matcher,
} from '../config/globs.js';
import { fillPattern, NEAREST, unescaped, type Values } from '../config/placeholders.js';
import type { Area } from '../config/schema.js';
import type { FileTree } from '../git/file-tree.js';
import { cached } from '../text/collections.js';
import { ancestorsOf } from '../text/paths.js';

/** The patterns of the docs that a file calls for. Undefined when it is no code of the area. */
export type DocsFor = (path: string) => string[] | undefined;

/** Gives the files that a list of patterns matches. */
type Lookup = (patterns: string[]) => string[];

export function docsOfArea(area: Area, style: GlobStyle, existing: Lookup): DocsFor {
  const capture = capturer(area.code_globs, style);
  const resolve = docResolver(area.docs_paths, existing);
  return (path) => {
    const values = capture(path);
    return values && resolve(path, values);
  };
}

/** Fills in the values of a changed file, and `{nearest}` with the closest folder above it that has such a doc. */
export function docResolver(
  docs: readonly string[],
  existing: Lookup,
): (path: string, values: Values) => string[] {
  const near = docs.filter((pattern) => pattern.startsWith(NEAREST));
  const exclusions = docs.filter(isNegated);
  const found = new Map<string, boolean>();

  return (path, values) => {
    const fill = (pattern: string, nearest = ''): string => fillPattern(pattern, { ...values, nearest });
    const isIn = (folder: string, pattern: string): boolean =>
      cached(
        found,
        fill(pattern, folder),
        () => existing([pattern, ...exclusions].map((each) => fill(each, folder))).length > 0,
      );
    const folder = ancestorsOf(path).find((ancestor) => near.some((pattern) => isIn(ancestor, pattern)));
    return docs
      .filter((pattern) => !near.includes(pattern) || (folder !== undefined && isIn(folder, pattern)))
      .map((pattern) => fill(pattern, folder));
  };
}

/** Matches the docs that these `docs_paths` stand for, under any name and in any folder. */
export function anyDocOf(patterns: readonly string[], style: GlobStyle): Matcher {
  const anywhere = patterns.flatMap((pattern) => {
    if (!pattern.includes(NEAREST)) return [pattern];
    const glob = pattern.replace(NEAREST, '**/');
    return hasWildcard(pattern.replace(NEAREST, '')) || glob.endsWith('/') ? [glob] : [glob, `${glob}/`];
  });
  return matcher(anywhere, style);
}

/** The files that these patterns match, those of the first pattern first. */
export function filesMatching(files: FileTree, patterns: readonly string[], style: GlobStyle): string[] {
  const exclusions = patterns.filter(isNegated);
  const found = positive(patterns).flatMap((pattern) => {
    const start = files.find(fixedStart(pattern));
    if (start === undefined) return [];
    const candidates = files.isFile(start) ? [start] : files.filesUnder(start);
    return candidates.filter(matcher([pattern, ...exclusions], style));
  });
  return [...new Set(found)];
}

/** The file or folder that a pattern names before its first wildcard; empty for the root. */
export function fixedStart(pattern: string): string {
  const segments = pattern.replace(/\/$/, '').split('/');
  const end = segments.findIndex((segment) => hasWildcard(segment) || /(?<!\\)[[(]/.test(segment));
  return unescaped((end < 0 ? segments : segments.slice(0, end)).join('/'));
}
