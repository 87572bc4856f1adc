import type { History, Step } from '../../git/history.js';
import { isInside } from '../../text/paths.js';

/** What became of a file or folder that is gone, through any number of renames. Undefined if it never was. */
export async function whereNow(original: string, history: History): Promise<string | undefined> {
  let step = lastRemoval(original, history, Infinity);
  if (!step) return undefined;
  const when = step.revision.commit === null ? '' : ` in ${step.revision.commit.slice(0, 7)}`;
  for (let path: string | undefined = original; step; step = lastRemoval(path, history, step.index)) {
    path = (await history.changeOf(step)).currentPath(path);
    if (path === undefined) break;
    if (history.tip.files.find(path) !== undefined)
      return `\`${original}\` was renamed${when}, and is now \`${path}\``;
  }
  return `\`${original}\` was removed${when}`;
}

/** The newest step that took files from there, among the steps newer than `before`. */
function lastRemoval(place: string, { steps }: History, before: number): Step | undefined {
  return steps.find(
    ({ index, files }) =>
      index < before &&
      files.some(({ status, path }) => status === 'deleted' && (path === place || isInside(path, place))),
  );
}
