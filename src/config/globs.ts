import picomatch from 'picomatch';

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
  return /[*?{]/.test(pattern);
}

/** Matches a path that any pattern matches and no `!` pattern does, whatever their order. */
export function matcher(patterns: readonly string[], style: GlobStyle = 'standard'): Matcher {
  const compile = (list: string[]): RegExp[] => list.flatMap((pattern) => expressionsFor(pattern, style));
  const included = compile(patterns.filter((pattern) => !pattern.startsWith('!')));
  const excluded = compile(
    patterns.filter((pattern) => pattern.startsWith('!')).map((text) => text.slice(1)),
  );
  if (included.length === 0) return () => false;
  return (path) => {
    const composed = path.normalize('NFC');
    return included.some((glob) => glob.test(composed)) && !excluded.some((glob) => glob.test(composed));
  };
}

function expressionsFor(pattern: string, style: GlobStyle): RegExp[] {
  if (pattern === '') return [];
  // A plain name may be a directory, and then stands for all that is in it.
  const directory = pattern.replace(/\/$/, '');
  const forms = pattern.endsWith('/')
    ? [`${directory}/**`]
    : hasWildcard(pattern)
      ? [pattern]
      : [pattern, `${pattern}/**`];
  const options = { dot: true, posix: true, bash: style === 'fnmatch', nonegate: true, windows: false };
  return forms.map((form) => picomatch.makeRe(escapeRouteSyntax(form.replace(/^\.\//, '')), options));
}

/** Web frameworks put `(group)`, `[id]` and `[[...rest]]` in file names, where globs see syntax. */
function escapeRouteSyntax(pattern: string): string {
  const escape = (text: string): string => text.replace(/[()[\]]/g, '\\$&');
  return pattern
    .replace(/(?<![?*+@!\\])\([^()]*\)/g, escape)
    .replace(/(?<=^|\/)\[\[?(?:\.{3})?[a-zA-Z_](?:[\w=]|(?<=\w\w)-(?=\w\w))*\]\]?(?=$|[/.])/g, escape);
}
