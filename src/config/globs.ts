import picomatch from 'picomatch';
import { PLACEHOLDER, type Values } from './placeholders.js';

export const GLOB_STYLES = ['standard', 'fnmatch'] as const;
export type GlobStyle = (typeof GLOB_STYLES)[number];
export type Matcher = (path: string) => boolean;

/** Takes `./docs\api.md` to mean `docs/api.md`. Beside forward slashes, a backslash may escape a symbol. */
export function normalizePattern(pattern: string): string {
  const separators = pattern.includes('/') ? /\\(?![()[\]{}!+@])/g : /\\/g;
  return pattern
    .trim()
    .normalize('NFC')
    .replace(separators, '/')
    .replace(/^(!?)(?:\.?\/)+(?=.)/, '$1');
}

export function hasWildcard(pattern: string): boolean {
  return /(?<!\\)[*?{]/.test(pattern);
}

export function isNegated(pattern: string): boolean {
  return pattern.startsWith('!');
}

export function positive(patterns: readonly string[]): string[] {
  return patterns.filter((pattern) => !isNegated(pattern));
}

/** Matches a path that any pattern matches and no `!` pattern does, whatever their order. */
export function matcher(patterns: readonly string[], style: GlobStyle = 'standard'): Matcher {
  const capture = capturer(patterns, style);
  return (path) => capture(path) !== undefined;
}

/** As `matcher`, but gives what each `{name}` of the first matching pattern stood for. */
export function capturer(
  patterns: readonly string[],
  style: GlobStyle,
): (path: string) => Values | undefined {
  const compile = (list: string[]): RegExp[] => list.flatMap((pattern) => expressionsFor(pattern, style));
  const included = compile(positive(patterns));
  const excluded = compile(patterns.filter(isNegated).map((text) => text.slice(1)));
  if (included.length === 0) return () => undefined;
  return (path) => {
    const composed = path.normalize('NFC');
    const glob = included.find((candidate) => candidate.test(composed));
    if (!glob || excluded.some((candidate) => candidate.test(composed))) return undefined;
    return glob.exec(composed)?.groups ?? {};
  };
}

function expressionsFor(pattern: string, style: GlobStyle): RegExp[] {
  if (pattern === '') return [];
  const marked = pattern.replace(PLACEHOLDER, '\uE000$1\uE001');
  if (marked !== pattern) return expressionsFor(marked, style).map(withGroups);
  // A plain name may be a directory, and then stands for all that is in it.
  const directory = pattern.replace(/\/$/, '');
  const forms = pattern.endsWith('/')
    ? [`${directory}/**`]
    : hasWildcard(pattern)
      ? [pattern]
      : [pattern, `${pattern}/**`];
  const options = { dot: true, posix: true, bash: style === 'fnmatch', nonegate: true, windows: false };
  return forms.map((form) => {
    // `a/**` also matches `a` itself, which would let a file stand for the folder in `{name}/**`.
    const glob = form.replace(/^\.\//, '').replace(/(?<=\uE001)\/\*\*$/, '/**/*');
    return picomatch.makeRe(escapeRouteSyntax(glob), options);
  });
}

/** Placeholders pass through picomatch between two private-use characters, and become groups here. */
function withGroups({ source }: RegExp): RegExp {
  const seen = new Set<string>();
  return new RegExp(
    source.replace(/\\?\uE000(\w+)\\?\uE001/g, (_, name: string) => {
      if (seen.has(name)) return `\\k<${name}>`;
      seen.add(name);
      return `(?<${name}>[^/]+?)`;
    }),
  );
}

/** Web frameworks put `(group)`, `[id]` and `[[...rest]]` in file names, where globs see syntax. */
function escapeRouteSyntax(pattern: string): string {
  const escape = (text: string): string => text.replace(/[()[\]]/g, '\\$&');
  return pattern
    .replace(/(?<![?*+@!\\])\([^()]*\)/g, escape)
    .replace(/(?<!\\)\[(?=[^\]]*\uE000)/g, escape)
    .replace(/(?<=^|\/)\[\[?(?:\.{3})?[a-zA-Z_](?:[\w=]|(?<=\w\w)-(?=\w\w))*\]\]?(?=$|[/.])/g, escape);
}
