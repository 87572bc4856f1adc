import type { GitHub } from './client.js';
import { tolerate, tolerateAbsence } from './errors.js';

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
  head: { sha: string; ref: string; repo?: { full_name: string } | null };
  base: { sha: string; ref: string; repo?: { full_name: string } };
}

export interface Divergence {
  base: string;
  /** Oldest first. */
  messages: string[];
}

/** Fills in what a server or a payload may leave out. Undefined if this is no pull request at all. */
export function asPull(data: unknown): PullRequest | undefined {
  const given = (data ?? {}) as Partial<PullRequest>;
  const { number, head, base, title = '', state = 'open', user = null, labels, merged_at = null } = given;
  if (number === undefined || !head || !base) return undefined;
  return { ...given, number, head, base, title, state, user, labels: labels ?? [], merged_at };
}

export function isBot({ login, type }: Account): boolean {
  return type === 'Bot' || login.endsWith('[bot]');
}

export function isFromFork({ head, base }: PullRequest): boolean {
  return head.repo?.full_name !== base.repo?.full_name;
}

export async function getPull({ api, repo }: GitHub, number: number): Promise<PullRequest | undefined> {
  return asPull((await api.pulls.get({ ...repo, pull_number: number }).catch(tolerateAbsence))?.data);
}

/** One message for each commit of a pull request. GitHub lists no more than 250. */
export async function pullMessages({ api, repo }: GitHub, number: number): Promise<string[]> {
  const commits = await api.paginate(api.pulls.listCommits, { ...repo, pull_number: number, per_page: 100 });
  return commits.map(({ commit }) => commit.message);
}

/** The merged pull requests that brought a commit to a branch. Undefined if the server cannot say. */
export async function pullsThatLanded(
  { api, repo }: GitHub,
  commit: string,
  branch: string,
): Promise<PullRequest[] | undefined> {
  const query = { ...repo, commit_sha: commit, per_page: 100 };
  const answer = await api.repos.listPullRequestsAssociatedWithCommit(query).catch(tolerateAbsence);
  return Array.isArray(answer?.data) ? mergedInto(branch, answer.data) : undefined;
}

/** Those that were merged into a branch, out of the hundred last closed. */
export async function recentlyMerged({ api, repo }: GitHub, base: string): Promise<PullRequest[]> {
  const query = {
    ...repo,
    base,
    state: 'closed',
    sort: 'updated',
    direction: 'desc',
    per_page: 100,
  } as const;
  return mergedInto(base, (await api.pulls.list(query)).data);
}

function mergedInto(branch: string, listed: readonly unknown[]): PullRequest[] {
  return listed
    .flatMap((data) => asPull(data) ?? [])
    .filter(({ merged_at, base }) => merged_at && base.ref === branch);
}

/** Where `head` left `other`, and the messages since. It throws unless GitHub's answer has both. */
export async function divergence({ api, repo }: GitHub, other: string, head: string): Promise<Divergence> {
  const { data } = await api.repos.compareCommitsWithBasehead({ ...repo, basehead: `${other}...${head}` });
  return { base: data.merge_base_commit.sha, messages: data.commits.map(({ commit }) => commit.message) };
}

export async function branchTip({ api, repo }: GitHub, branch: string): Promise<string | undefined> {
  return (await api.git.getRef({ ...repo, ref: `heads/${branch}` }).catch(tolerate(404)))?.data.object.sha;
}
