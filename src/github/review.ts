import type { GitHub } from './client.js';
import { tolerate } from './errors.js';
import { isOurs, marker, markerField } from './markers.js';
import { writeOnce } from './write-once.js';

/** New text for whole lines of a pull request's head. */
export interface Suggestion {
  path: string;
  line: number;
  endLine: number;
  /** Tells it from the pull request's other suggestions, wherever its lines move. */
  key: string;
  /** Markdown that ends in a `suggestion` block. */
  text: string;
}

interface Offered {
  id: number;
  key: string;
}

const MAX_SUGGESTIONS = 25;

/** Offers, in one review, those that lie inside the diff and have not been offered before. */
export async function offerSuggestions(
  github: GitHub,
  pull_number: number,
  commit_id: string,
  suggestions: readonly Suggestion[],
): Promise<void> {
  const { api, repo } = github;
  const files = await api.paginate(api.pulls.listFiles, { ...repo, pull_number, per_page: 100 });
  const patches = new Map(files.map(({ filename, patch }) => [filename, patch ?? '']));
  // One line outside the diff would have the whole review refused.
  const inside = suggestions.filter((suggestion) =>
    isInOneHunk(suggestion, patches.get(suggestion.path) ?? ''),
  );
  if (inside.length === 0) return;
  const earlier = new Set((await offered(github, pull_number)).map(({ key }) => key));
  const fresh = inside.filter(({ key }) => !earlier.has(key)).slice(0, MAX_SUGGESTIONS);
  if (fresh.length === 0) return;

  const comments = fresh.map(({ path, line, endLine, key, text }) => ({
    path,
    ...(endLine > line && { start_line: line, start_side: 'RIGHT' }),
    line: endLine,
    side: 'RIGHT',
    body: `${marker('suggestion', key)}\n${text}`,
  }));
  const body = 'docs-drift has fixes for lines in this diff.';
  await writeOnce<unknown>(
    () => api.pulls.createReview({ ...repo, pull_number, commit_id, event: 'COMMENT', body, comments }),
    async () => (await offered(github, pull_number)).find(({ key }) => key === fresh[0]?.key),
  );
  // Another run may have offered the same meanwhile. Both runs keep the oldest.
  const all = await offered(github, pull_number);
  for (const { id, key } of all) {
    if (all.some((other) => other.key === key && other.id < id))
      await api.pulls.deleteReviewComment({ ...repo, comment_id: id }).catch(tolerate(404));
  }
}

function isInOneHunk({ line, endLine }: Suggestion, patch: string): boolean {
  return [...patch.matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm)].some(
    ([, start, count = 1]) => Number(start) <= line && endLine < Number(start) + Number(count),
  );
}

async function offered(github: GitHub, pull_number: number): Promise<Offered[]> {
  const { api, repo } = github;
  const ours: Offered[] = [];
  for (const comment of await api.paginate(api.pulls.listReviewComments, {
    ...repo,
    pull_number,
    per_page: 100,
  })) {
    const key = markerField(comment.body);
    if (key !== undefined && (await isOurs(github, 'suggestion', comment)))
      ours.push({ id: comment.id, key });
  }
  return ours;
}
