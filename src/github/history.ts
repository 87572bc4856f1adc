import type { GitHub } from './client.js';
import { tolerate } from './errors.js';

interface Account {
  login: string;
  type?: string;
}

/** What we read of a pull request. Event payloads and the REST API agree on it. */
export interface PullRequest {
  number: number;
  title: string;
  state: string;
  body?: string | null;
  user: Account | null;
  /** Such as `MEMBER`. */
  author_association?: string;
  labels: { name: string }[];
  merged_at: string | null;
  merge_commit_sha?: string | null;
  /** How many it has. Lists of pull requests leave this out. */
  commits?: number;
  head: { sha: string; ref: string; repo: { full_name: string } | null };
  base: { sha: string; ref: string; repo: { full_name: string } };
}

export function isBot({ login, type }: Account): boolean {
  return type === 'Bot' || login.endsWith('[bot]');
}

export function isFromFork({ head, base }: PullRequest): boolean {
  return head.repo?.full_name !== base.repo.full_name;
}

export async function getPull({ api, repo }: GitHub, number: number): Promise<PullRequest | undefined> {
  return (await api.pulls.get({ ...repo, pull_number: number }).catch(tolerate(404)))?.data;
}

/** One message for each commit of a pull request. GitHub lists no more than 250. */
export async function pullMessages({ api, repo }: GitHub, number: number): Promise<string[]> {
  const commits = await api.paginate(api.pulls.listCommits, { ...repo, pull_number: number, per_page: 100 });
  return commits.map(({ commit }) => commit.message);
}

/** The merged pull requests that brought a commit to a branch. */
export async function pullsThatLanded(
  { api, repo }: GitHub,
  commit: string,
  branch: string,
): Promise<PullRequest[]> {
  const query = { ...repo, commit_sha: commit, per_page: 100 };
  const pulls = await api.paginate(api.repos.listPullRequestsAssociatedWithCommit, query);
  return pulls.filter(({ merged_at, base }) => merged_at && base.ref === branch);
}

/** Where `head` left `other`, and the messages since. A shallow clone cannot tell. Undefined if they never met. */
export async function divergence(
  { api, repo }: GitHub,
  other: string,
  head: string,
): Promise<{ base: string; messages: string[] } | undefined> {
  const query = { ...repo, basehead: `${other}...${head}` };
  const { data } = (await api.repos.compareCommitsWithBasehead(query).catch(tolerate(404))) ?? {};
  return (
    data && { base: data.merge_base_commit.sha, messages: data.commits.map(({ commit }) => commit.message) }
  );
}

export async function branchTip({ api, repo }: GitHub, branch: string): Promise<string | undefined> {
  return (await api.git.getRef({ ...repo, ref: `heads/${branch}` }).catch(tolerate(404)))?.data.object.sha;
}
