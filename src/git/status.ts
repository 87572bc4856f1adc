import type { Report } from '../model/report.js';
import { inertGit } from './inert.js';
import { nulSeparated } from './process.js';
import type { Repository } from './repository.js';
import type { UncommittedState } from './uncommitted.js';

type CheckoutState = Pick<
  Report,
  'staged' | 'worktree' | 'untracked_files_excluded' | 'untracked_file_count'
>;

/** What there is in the checkout besides what was checked, so that a hook's caller can tell. */
export async function checkoutState(
  repository: Repository,
  checked: UncommittedState,
): Promise<CheckoutState> {
  const options = ['--porcelain', '-z', '--no-renames', '--untracked-files=all', '--ignore-submodules=dirty'];
  const git = await inertGit(repository);
  const records = nulSeparated(await git(['status', ...options]));
  const tracked = records.filter((record) => !record.startsWith('??'));
  const stateOf = (column: number): 'clean' | 'dirty' =>
    tracked.some((record) => record[column] !== ' ') ? 'dirty' : 'clean';
  return {
    staged: stateOf(0),
    worktree: stateOf(1),
    untracked_files_excluded: checked !== 'worktree',
    untracked_file_count: records.length - tracked.length,
  };
}
