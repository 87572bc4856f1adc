import { deleteBranch, hasForeignWork, keepBranch, type BranchContent } from './branch.js';
import type { GitHub } from './client.js';
import { isOurs, type MarkerKind } from './markers.js';
import { writeOnce } from './write-once.js';

/** One branch and one pull request, which every run brings up to date. With no files, both go away. */
export interface Proposal extends BranchContent {
  kind: MarkerKind;
  /** The branch to merge into. */
  base: string;
  title: string;
  /** Starts with the marker of `kind`. */
  body: string;
}

export interface ProposedPull {
  number: number;
  html_url: string;
  state: string;
  merged_at: string | null;
  body: string | null;
  user: { login: string } | null;
  head: { sha: string };
}

export type ProposalResult =
  | { state: 'open' | 'withdrawn'; pull: ProposedPull }
  /** A person has committed to the branch, or opened a pull request of their own from it. */
  | { state: 'taken-over'; pull?: ProposedPull }
  /** The branch is ready, but a setting keeps Actions from opening pull requests. */
  | { state: 'forbidden' }
  | { state: 'unneeded' };

/** Every pull request that was ever opened from this branch, newest first. */
export async function pullsFrom({ api, repo }: GitHub, branch: string): Promise<ProposedPull[]> {
  const query = { ...repo, head: `${repo.owner}:${branch}`, state: 'all', per_page: 100 } as const;
  // A filter that the server cannot use is ignored, and every pull request is then listed.
  return (await api.paginate(api.pulls.list, query)).filter(({ head }) => head.ref === branch);
}

/** `open` is the branch's open pull request. What a closed one means is for the caller to decide. */
export async function keepProposal(
  github: GitHub,
  proposal: Proposal,
  open: ProposedPull | undefined,
): Promise<ProposalResult> {
  const { api, repo } = github;
  const { branch, body } = proposal;
  const takenOver = { state: 'taken-over', pull: open } as const;
  if (open && !(await isOurs(github, proposal.kind, open))) return takenOver;

  if (proposal.files.length === 0) {
    if (!open) return { state: 'unneeded' };
    if (await hasForeignWork(github, branch)) return takenOver;
    await api.pulls.update({ ...repo, pull_number: open.number, body, state: 'closed' });
    await deleteBranch(github, branch);
    return { state: 'withdrawn', pull: open };
  }

  if (!(await keepBranch(github, proposal))) return takenOver;
  if (!open) return openPull(github, proposal);
  if (open.body !== body) await api.pulls.update({ ...repo, pull_number: open.number, body });
  return { state: 'open', pull: open };
}

async function openPull(github: GitHub, { branch, base, title, body }: Proposal): Promise<ProposalResult> {
  try {
    const pull = await writeOnce<ProposedPull>(
      async () => (await github.api.pulls.create({ ...github.repo, head: branch, base, title, body })).data,
      async () => (await pullsFrom(github, branch)).find(({ state }) => state === 'open'),
    );
    return { state: 'open', pull };
  } catch (error) {
    if (/not permitted to create or approve pull requests/.test(String(error))) return { state: 'forbidden' };
    throw error;
  }
}
