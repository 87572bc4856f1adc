import { lstatSync, type Stats } from 'node:fs';
import { mkdir, readFile, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { messageOf, UserError } from '../../model/errors.js';
import { ancestorsOf } from '../../text/paths.js';

export interface NewFile {
  path: string;
  text: string;
  /** What to tell the user once it is written. */
  note?: string;
  /** What to add to a file that exists, where that is less than the whole text. */
  addition?: string;
}

/** A file to write, or the path of one that does the job already. */
export type SetupFile = NewFile | { kept: string };

/** The first of these paths at which there is anything, even a link to nothing. */
export function existingAmong(root: string, paths: readonly string[]): string | undefined {
  return paths.find((path) => entryAt(root, path));
}

/** Empty when there is no such file. */
export function textAt(root: string, path: string): Promise<string> {
  return readFile(join(root, path), 'utf8').catch(() => '');
}

export function obstacleTo(root: string, path: string): string | undefined {
  for (const folder of ancestorsOf(path).slice(0, -1).reverse()) {
    const entry = entryAt(root, folder);
    if (entry?.isSymbolicLink()) return `${folder} is a symbolic link`;
    if (entry && !entry.isDirectory()) return `${folder} is not a directory`;
  }
  return entryAt(root, path) && 'it exists';
}

export async function create(root: string, path: string, text: string): Promise<void> {
  const file = join(root, path);
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, text, { flag: 'wx' });
  } catch (error) {
    throw new UserError(`Cannot write ${path}: ${messageOf(error)}`);
  }
}

function entryAt(root: string, path: string): Stats | undefined {
  try {
    return lstatSync(join(root, path));
  } catch {
    return undefined;
  }
}
