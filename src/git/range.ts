import { UserError } from '../model/errors.js';
import { nulSeparated } from './process.js';
import type { Repository } from './repository.js';

export interface CommitRange {
  base: string;
  head: string;
}

const DEFAULT_BRANCHES = ['origin/HEAD', 'origin/main', 'origin/master', 'main', 'master', 'trunk'];
const DEEPEN = 'This clone is shallow: run `git fetch --unshallow`, or fetch with a greater depth.';

/** `A..B` and `A...B` both mean what B changed since its merge base with A. */
export async function resolveRange(repository: Repository, range: string): Promise<CommitRange> {
  const match = /^(.*?)\.{2,3}(.*)$/.exec(range);
  if (!match) throw new UserError(`"${range}" is not a range. Write it as A..B, such as main..HEAD.`);
  const [from, to] = [match[1] || 'HEAD', match[2] || 'HEAD'];
  const quick = await plainRange(repository, from, to);
  if (quick) return quick;
  const [start, head] = await Promise.all([repository.commit(from), repository.commit(to)]);
  if (start === null || head === null) throw await unknownRevision(repository, start === null ? from : to);
  const base = await mergeBase(repository, start, head);
  if (base === null) {
    const hint = (await repository.isShallow()) ? ` ${DEEPEN}` : '';
    throw new UserError(`${from} and ${to} have no commit in common.${hint}`);
  }
  return { base, head };
}

/** One git process in place of three, where both ends are there and have one merge base. */
async function plainRange(
  repository: Repository,
  from: string,
  to: string,
): Promise<CommitRange | undefined> {
  if (![from, to].every((revision) => /^\w[\w/.~^-]*$/.test(revision))) return undefined;
  const answer = await repository.ask(['rev-parse', `${from}^{commit}...${to}^{commit}`, '--']);
  const [, head, base] = /^(\w+)\n\w+\n\^(\w+)\n--$/.exec(answer ?? '') ?? [];
  return head && base ? { base, head } : undefined;
}

export async function requireCommit(repository: Repository, revision: string): Promise<string> {
  const commit = await repository.commit(revision);
  if (commit === null) throw await unknownRevision(repository, revision);
  return commit;
}

/** Where local work began: the merge base with the upstream, else with the default branch. */
export async function localBase(repository: Repository, head: string): Promise<string> {
  for (const name of ['@{upstream}', ...DEFAULT_BRANCHES]) {
    const other = await repository.commit(name);
    if (other === null) continue;
    const base = await mergeBase(repository, other, head);
    if (base !== null) return base;
    if (await repository.isShallow()) throw new UserError(`Cannot tell where HEAD left ${name}. ${DEEPEN}`);
  }
  return head;
}

/** The name of the branch that changes land on. Failing any other sign, it is the current one. */
export async function defaultBranch(repository: Repository): Promise<string> {
  for (const name of DEFAULT_BRANCHES) {
    const ref = await repository.ask(['rev-parse', '--verify', '--quiet', '--symbolic-full-name', name]);
    if (ref) return ref.replace(/^refs\/(heads|remotes\/origin)\//, '');
  }
  return (await repository.ask(['symbolic-ref', '--quiet', '--short', 'HEAD'])) ?? 'main';
}

/** The messages of the commits in a range, as far as this clone has them. */
export async function commitMessages(repository: Repository, { base, head }: CommitRange): Promise<string[]> {
  if (base === head) return [];
  return nulSeparated(
    await repository.run(['log', '-z', '--encoding=UTF-8', '--format=%B', head, `^${base}`, '--']),
  );
}

async function mergeBase(repository: Repository, a: string, b: string): Promise<string | null> {
  const base = await repository.ask(['merge-base', a, b]);
  // A shallow clone hides the parents of its oldest commits, even when it has them.
  return base ?? ((await repository.parents(b)).includes(a) ? a : null);
}

async function unknownRevision(repository: Repository, revision: string): Promise<UserError> {
  const hint = (await repository.isShallow()) ? ` ${DEEPEN}` : '';
  return new UserError(`"${revision}" is not a commit in this repository.${hint}`);
}
