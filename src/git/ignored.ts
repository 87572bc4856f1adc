import ignore from 'ignore';
import { unique } from '../text/collections.js';
import { ancestorsOf, directoryOf, isInside, relativePath } from '../text/paths.js';
import type { Snapshot } from './snapshot.js';

/** Which of these paths the snapshot's `.gitignore` files cover: a build or the reader makes those. */
export async function ignoredAmong(snapshot: Snapshot, paths: readonly string[]): Promise<Set<string>> {
  const directories = unique(paths.flatMap(ancestorsOf));
  const files = await snapshot.read(directories.map((at) => (at ? `${at}/.gitignore` : '.gitignore')));
  const lists = [...files].map(([file, text]) => ({
    directory: directoryOf(file),
    rules: ignore({ allowRelativePaths: true, ignorecase: false }).add(text),
  }));
  return new Set(
    paths.filter((path) =>
      lists.some(({ directory, rules }) => {
        if (path === '' || !isInside(path, directory)) return false;
        const relative = relativePath(directory, path);
        // The path is gone, so nothing tells whether it is meant as a directory.
        return rules.ignores(relative) || rules.ignores(`${relative}/`);
      }),
    ),
  );
}
