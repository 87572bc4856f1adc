import { roleOfPath } from '../../code/file-roles.js';
import { mayBeProgram } from '../../code/read.js';
import { loadConfig } from '../../config/load.js';
import { withHead, type RunRequest } from '../../engine/request.js';
import { snapshotContext } from '../../engine/run.js';
import { History } from '../../git/history.js';
import { readOrigin } from '../../git/origin.js';
import type { Repository } from '../../git/repository.js';
import { Snapshot } from '../../git/snapshot.js';
import { Ledger } from '../../model/ledger.js';
import { proposeAreas, type ProposedArea } from './areas.js';
import { findTies } from './ties.js';

export interface InferredMapping {
  areas: ProposedArea[];
  /** How many commits the areas were replayed over, and how many of them those that are on would flag. */
  replayed: number;
  firings: number;
  isShallow: boolean;
  /** How many files could not be read. */
  unread: number;
}

const CO_CHANGE_COMMITS = 1000;
const REPLAYED_COMMITS = 300;

/** Reads the last commit, or the working tree before there is one. */
export async function inferMapping(original: Repository): Promise<InferredMapping> {
  const [head, origin, config, isShallow] = await Promise.all([
    original.commit('HEAD'),
    readOrigin(original),
    loadConfig(() => Promise.resolve(undefined)),
    original.isShallow(),
  ]);
  const uncommitted = head === null ? 'worktree' : undefined;
  const request: RunRequest = { repository: original, head, origin, config, failOn: 'never', uncommitted };
  const ledger = new Ledger();
  return withHead(request, ledger, async (repository, revision) => {
    const snapshot = await Snapshot.open(repository, revision, ledger);
    const commits = (await History.read(snapshot, head)).steps
      .filter(({ parent }) => parent)
      .slice(0, CO_CHANGE_COMMITS)
      .map(({ files }) => new Set(files.map(({ path }) => path)));
    const sources = new Set(snapshot.files.paths.filter(isMappable));
    const ties = await findTies(snapshotContext(snapshot, request), sources, commits);
    const recent = commits.slice(0, REPLAYED_COMMITS);
    return { ...proposeAreas(ties, recent), replayed: recent.length, isShallow, unread: ledger.gaps.length };
  });
}

/** Manifests are left out, because they change with every dependency. */
function isMappable(path: string): boolean {
  return mayBeProgram(path) && roleOfPath(path) === 'source';
}
