import { lstatSync } from 'node:fs';
import { copyFile, mkdir, mkdtemp, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { UserError } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import { inertGit, type Git } from './inert.js';
import { nulSeparated } from './process.js';
import type { Repository } from './repository.js';
import type { Revision } from './snapshot.js';

/** `worktree` includes the untracked files. */
export type UncommittedState = 'index' | 'worktree';

export interface Captured {
  /** The repository, able to read the captured tree as well. */
  repository: Repository;
  revision: Revision;
  /** Untracked files that were too large to read. They are in the tree, but empty. */
  oversized: string[];
}

/** A copy of the index, to stage things in. */
export interface ScratchIndex {
  /** The repository with this index in place of its own. */
  repository: Repository;
  root: string;
  git: Git;
  writeTree: () => Promise<string>;
}

/** Writes the index or the working tree out as a git tree, to be compared, searched and read like a commit. */
export function withCaptured<T>(
  original: Repository,
  state: UncommittedState,
  use: (captured: Captured) => Promise<T>,
): Promise<T> {
  return withScratchIndex(original, async (index) => {
    if (state === 'worktree') await index.git(['add', '--update']);
    const oversized = state === 'worktree' ? await addUntracked(index) : [];
    const revision = { tree: await index.writeTree(), commit: null };
    return use({ repository: index.repository, revision, oversized });
  });
}

/** The copy and any new objects go to a temporary folder; the repository is not touched. */
export async function withScratchIndex<T>(
  original: Repository,
  use: (index: ScratchIndex) => Promise<T>,
): Promise<T> {
  const { root } = original;
  if (root === null) throw new UserError('This repository has no working tree. Give --range A..B.');
  const scratch = await mkdtemp(join(tmpdir(), 'docs-drift-'));
  try {
    const repository = await redirect(original, root, scratch);
    const git = await inertGit(repository);
    const writeTree = (): Promise<string> =>
      git(['write-tree', '--missing-ok']).then(
        (id) => id.trim(),
        async (error: unknown) => {
          if ((await git(['ls-files', '--unmerged'])) === '') throw error;
          throw new UserError('The index has unmerged files. Resolve the conflicts first.');
        },
      );
    return await use({ repository, root, git, writeTree });
  } finally {
    await rm(scratch, { recursive: true, force: true });
  }
}

async function untrackedFiles(repository: Repository): Promise<string[]> {
  const paths = nulSeparated(await repository.run(['ls-files', '-z', '--others', '--exclude-standard']));
  // A name that ends in a slash is another repository nested in this one.
  return paths.filter((path) => !path.endsWith('/'));
}

async function redirect(repository: Repository, root: string, scratch: string): Promise<Repository> {
  const located = await repository.run(['rev-parse', '--git-path', 'index', '--git-path', 'objects']);
  const [index = '', objects = ''] = located.split('\n').map((path) => resolve(root, path));
  const env = { GIT_INDEX_FILE: join(scratch, 'index'), GIT_OBJECT_DIRECTORY: join(scratch, 'objects') };
  await mkdir(join(env.GIT_OBJECT_DIRECTORY, 'info'), { recursive: true });
  await writeFile(join(env.GIT_OBJECT_DIRECTORY, 'info', 'alternates'), `${objects}\n`);
  const times = await stat(index).catch(() => undefined);
  if (times) {
    await copyFile(index, env.GIT_INDEX_FILE);
    // Git trusts an entry that is older than the index. A newer copy would hide a recent edit.
    await utimes(env.GIT_INDEX_FILE, times.atime, times.mtime);
  }
  return repository.withEnvironment(env);
}

async function addUntracked({ repository, root, git }: ScratchIndex): Promise<string[]> {
  const small: string[] = [];
  const oversized: string[] = [];
  for (const path of await untrackedFiles(repository)) {
    const size = lstatSync(join(root, path), { throwIfNoEntry: false })?.size;
    if (size !== undefined) (size > LIMITS.fileBytes ? oversized : small).push(path);
  }
  if (small.length > 0) {
    await git(['update-index', '--add', '--remove', '--replace', '-z', '--stdin'], `${small.join('\0')}\0`);
  }
  if (oversized.length > 0) {
    const empty = (await git(['hash-object', '-w', '--stdin'])).trim();
    const records = oversized.map((path) => `100644 ${empty}\t${path}\0`);
    await git(['update-index', '-z', '--index-info'], records.join(''));
  }
  return oversized;
}
