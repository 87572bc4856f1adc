import type { EditedFile } from '../fix/apply.js';
import { hashOf } from '../text/hash.js';
import type { GitHub } from './client.js';
import { tolerate } from './errors.js';
import { branchTip } from './history.js';
import { writeOnce } from './write-once.js';

export interface BranchContent {
  branch: string;
  /** The commit that the branch's one commit sits on. */
  parent: string;
  message: string;
  files: readonly EditedFile[];
}

interface Tip {
  tree: string;
  parent: string;
  isOurs: boolean;
}

const SEAL_TRAILER = '\n\nDocs-Drift-Seal: ';

/** GitHub refuses a whole commit that touches a workflow, whatever the job's permissions. */
export function isWritable(path: string): boolean {
  return !path.startsWith('.github/workflows/');
}

/** Makes the branch one commit on `parent`. Returns false, and leaves it alone, if it has a person's work. */
export async function keepBranch(github: GitHub, content: BranchContent): Promise<boolean> {
  const { api, repo } = github;
  const { branch, parent, message } = content;
  let tip = await readTip(github, branch);
  if (tip && !tip.isOurs) return false;
  const tree = await createTree(github, content);
  const isSettled = (found?: Tip): found is Tip =>
    found !== undefined && (!found.isOurs || (found.tree === tree && found.parent === parent));
  if (isSettled(tip)) return true;

  // With no author of our choosing, GitHub signs the commit for a bot.
  const sealed = message + SEAL_TRAILER + seal(message, tree, parent);
  const { sha } = (await api.git.createCommit({ ...repo, message: sealed, tree, parents: [parent] })).data;
  const look = async (): Promise<boolean | undefined> => {
    tip = await readTip(github, branch);
    return isSettled(tip) ? tip.isOurs : undefined;
  };
  const move = async (): Promise<boolean> => {
    if (!tip) await api.git.createRef({ ...repo, ref: `refs/heads/${branch}`, sha });
    else
      await api.git.updateRef({ ...repo, ref: `heads/${branch}`, sha, force: true, request: { retries: 0 } });
    return true;
  };
  // A forced update takes no expected value, so look once more at the last moment.
  return (await look()) ?? writeOnce(move, look);
}

export async function hasForeignWork(github: GitHub, branch: string): Promise<boolean> {
  return (await readTip(github, branch))?.isOurs === false;
}

export async function deleteBranch({ api, repo }: GitHub, branch: string): Promise<void> {
  await api.git.deleteRef({ ...repo, ref: `heads/${branch}` }).catch(tolerate(404, 422));
}

async function readTip(github: GitHub, branch: string): Promise<Tip | undefined> {
  const sha = await branchTip(github, branch);
  if (sha === undefined) return undefined;
  const { data } = await github.api.git.getCommit({ ...github.repo, commit_sha: sha });
  const [tree, parent] = [data.tree.sha, data.parents.map((commit) => commit.sha).join(' ')];
  const [message = '', found] = data.message.trimEnd().split(SEAL_TRAILER);
  return { tree, parent, isOurs: found === seal(message, tree, parent) };
}

/** An amended or rebased commit keeps our message and our name as its author, but no longer fits its seal. */
function seal(message: string, tree: string, parent: string): string {
  return hashOf([message, tree, parent].join('\0'), 20);
}

async function createTree({ api, repo }: GitHub, { parent, files }: BranchContent): Promise<string> {
  const tree = [];
  for (const { path, mode, after } of files) {
    const blob = await api.git.createBlob({ ...repo, content: after.toString('base64'), encoding: 'base64' });
    tree.push({ path, mode: mode as '100644' | '100755', type: 'blob' as const, sha: blob.data.sha });
  }
  // Without `base_tree`, every file that is not listed would be deleted.
  const base = await api.git.getCommit({ ...repo, commit_sha: parent });
  return (await api.git.createTree({ ...repo, base_tree: base.data.tree.sha, tree })).data.sha;
}
