import { CONFIG_PATHS, type ReadFile } from '../config/load.js';
import type { Repository } from '../git/repository.js';
import { UserError } from '../model/errors.js';
import { readBlobs } from '../git/blobs.js';
import { nulSeparated } from '../git/process.js';

/** Reads config files from a commit, for clones with no files checked out and for a base branch's settings. */
export function filesAtCommit(repository: Repository, commit: string): ReadFile {
  const list = async (paths: readonly string[]): Promise<Map<string, string>> => {
    const output = await repository.run([
      'ls-tree',
      '-z',
      '--full-tree',
      commit,
      '--',
      ...paths.map((path) => `:(literal)${path}`),
    ]);
    const files = nulSeparated(output).filter((record) => record.startsWith('100'));
    return new Map(
      files.map((record) => [record.slice(record.indexOf('\t') + 1), record.slice(12, record.indexOf('\t'))]),
    );
  };
  // One question to git settles all the usual places, which are mostly empty.
  let likely: Promise<Map<string, string>> | undefined;
  return async (path) => {
    const id = (await (CONFIG_PATHS.includes(path) ? (likely ??= list(CONFIG_PATHS)) : list([path]))).get(
      path,
    );
    let content: Awaited<ReturnType<ReadFile>>;
    let reason: string | undefined;
    await readBlobs(repository, id === undefined ? [] : [id], (_, blob) => {
      if ('reason' in blob) reason = blob.reason;
      else content = blob;
    });
    if (reason !== undefined) throw new UserError(`Cannot read ${path}: ${reason}.`);
    return content;
  };
}
