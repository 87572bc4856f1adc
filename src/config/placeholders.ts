// `{name}` in a pattern. A glob's own braces always hold a comma, so the two cannot be confused.
import { posix } from 'node:path';

export type Values = Readonly<Record<string, string | undefined>>;

export const PLACEHOLDER = /(?<!\\)\{([a-z_]\w*)\}/gi;
/** Starts a doc path that is looked for in each folder above the changed file. */
export const NEAREST = '{nearest}/';

export function placeholdersIn(pattern: string): string[] {
  return Array.from(pattern.matchAll(PLACEHOLDER), ([, name = '']) => name);
}

/** Each value stands for itself alone, whatever symbols it holds. An empty folder is the root. */
export function fillPattern(pattern: string, values: Values): string {
  return pattern
    .replace(PLACEHOLDER, (whole, name: string) => {
      const value = Object.hasOwn(values, name) ? values[name] : undefined;
      return value?.replace(/[\\*?()[\]{}!+@|]/g, '\\$&') ?? whole;
    })
    .replace(/^(!?)\/+/, '$1')
    .replace(/\/{2,}/g, '/')
    .replace(/[^!].*\/\.\.\/.*/, (climbing) => posix.normalize(climbing));
}

/** A pattern as people write it, without the backslashes that protect symbols. */
export function unescaped(pattern: string): string {
  return pattern.replace(/\\(.)/g, '$1');
}
