import { uniqueBy } from '../text/collections.js';
import { shorten } from '../text/strings.js';
import type { GitHub } from './client.js';
import { tolerateAbsence } from './errors.js';
import { isBot } from './history.js';
import { MAINTENANCE_BRANCH } from './maintenance-text.js';
import { editsIn, isOurs, markerField } from './markers.js';
import { pullsFrom, type ProposedPull } from './proposal.js';

/** A pull request of ours that a person closed without merging. */
export interface Declined {
  number: number;
  /** The hashes of its edits, by path. */
  edits: Map<string, string[]>;
  /** For a maintenance pull request, the commit up to which it listed the changes. */
  reviewed?: string;
}

const PAGE_SIZE = 100;
const MAX_PAGES = 5;
const MAX_DECLINED = 30;
const MAX_COMMENT_LENGTH = 1000;
const TRUSTED = ['OWNER', 'MEMBER', 'COLLABORATOR'];

/** Newest first. GitHub holds this state, so there is no database. */
export async function declinedPulls(github: GitHub): Promise<Declined[]> {
  const closed = uniqueBy(
    [...(await recentlyClosed(github)), ...(await pullsFrom(github, MAINTENANCE_BRANCH))],
    ({ number }) => number,
  );
  const declined: Declined[] = [];
  for (const pull of closed.sort((a, b) => b.number - a.number)) {
    if (declined.length === MAX_DECLINED) break;
    if (pull.state !== 'closed' || pull.merged_at) continue;
    if (!(await isOurs(github, 'follow-up', pull)) && !(await isOurs(github, 'maintenance', pull))) continue;
    const [edits, reviewed] = [editsIn(pull.body ?? ''), markerField(pull.body ?? '')];
    // One that we withdrew lists nothing, and one that a bot closed as stale was never judged.
    if (edits.size === 0 && reviewed === undefined) continue;
    const issue = await github.api.issues
      .get({ ...github.repo, issue_number: pull.number })
      .catch(tolerateAbsence);
    if (!issue?.data.closed_by || !isBot(issue.data.closed_by))
      declined.push({ number: pull.number, edits, reviewed });
  }
  return declined;
}

/** The last word of someone on the team. Anyone can comment, and this goes to the model. */
export async function closingComment(github: GitHub, { number }: Declined): Promise<string | undefined> {
  const { api, repo } = github;
  const comments = await api.paginate(api.issues.listComments, {
    ...repo,
    issue_number: number,
    per_page: PAGE_SIZE,
  });
  const last = comments.findLast(
    ({ user, author_association: association, body }) =>
      user && !isBot(user) && TRUSTED.includes(association) && !body?.startsWith('<!-- docs-drift:'),
  );
  return last?.body ? shorten(last.body, MAX_COMMENT_LENGTH) : undefined;
}

async function recentlyClosed({ api, repo }: GitHub): Promise<ProposedPull[]> {
  const query = {
    ...repo,
    state: 'closed',
    sort: 'updated',
    direction: 'desc',
    per_page: PAGE_SIZE,
  } as const;
  const pulls: ProposedPull[] = [];
  for await (const { data } of api.paginate.iterator(api.pulls.list, query)) {
    if (pulls.push(...data) >= MAX_PAGES * PAGE_SIZE) break;
  }
  return pulls;
}
