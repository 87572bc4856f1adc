import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The path of a file shipped in dist/, whether this module runs from `dist/lib` or from `src`. */
export function assetPath(name: string): string {
  const here = dirname(fileURLToPath(import.meta.url));
  return join(dirname(here), basename(here) === 'src' ? 'dist' : '', name);
}
