// Paths inside a repository: always with `/`, no leading `./`, and '' for the root.
import { posix } from 'node:path';

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function directoryOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('/')));
}

/** In lower case and without the dot; empty when there is none. */
export function extensionOf(path: string): string {
  const name = baseName(path);
  const dot = name.lastIndexOf('.');
  return dot > 0 ? name.slice(dot + 1).toLowerCase() : '';
}

export function withoutExtension(path: string): string {
  const extension = extensionOf(path);
  return extension ? path.slice(0, -extension.length - 1) : path;
}

/** The file's name without its extension. */
export function stemOf(path: string): string {
  return withoutExtension(baseName(path));
}

/** The directories above a path, nearest first, ending with the root. */
export function ancestorsOf(path: string): string[] {
  const ancestors: string[] = [];
  for (let rest = path; rest !== '';) ancestors.push((rest = directoryOf(rest)));
  return ancestors;
}

export function isInside(path: string, directory: string): boolean {
  return directory === '' || path.startsWith(`${directory}/`);
}

/** Null when the result would leave the repository. */
export function resolvePath(directory: string, relative: string): string | null {
  const path = posix.join(directory || '.', relative).replace(/\/$/, '');
  if (path === '..' || path.startsWith('../')) return null;
  return path === '.' ? '' : path;
}

export function relativePath(directory: string, path: string): string {
  return posix.relative(`/${directory}`, `/${path}`);
}

/** The name says that the file is not text, so there is no point in reading it. */
export function isBinaryName(path: string): boolean {
  return /\.(png|jpe?g|gif|webp|avif|ico|icns|bmp|tiff?|pdf|zip|t?gz|bz2|xz|zst|7z|tar|jar|wasm|woff2?|ttf|otf|eot|mp[34]|mov|webm|wav|ogg|bin|exe|dll|so|dylib|a|o|class|pyc|db|sqlite3?|parquet|psd|docx|xlsx|pptx)$/i.test(
    path,
  );
}
