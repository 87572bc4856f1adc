import { resolve } from 'node:path';
import { check, type CheckRequest } from '../engine/check.js';
import { localBase, requireCommit, resolveRange } from '../git/range.js';
import { checkoutState } from '../git/status.js';
import { Repository } from '../git/repository.js';
import { resolveSince } from '../git/since.js';
import { UserError } from '../model/errors.js';
import { withBaselineFlag } from './baseline.js';
import { modelRequest, withModelFlags } from './model.js';
import type { CheckOptions } from './options.js';
import { checkOutputPath, printOutcome } from './output.js';
import { readSettings } from './settings.js';
import { shellWord, type Invocation } from './terminal.js';

type Scope = Pick<CheckRequest, 'base' | 'head' | 'uncommitted' | 'command' | 'messages' | 'code'>;

export async function runCheck(options: CheckOptions, invocation: Invocation): Promise<number> {
  checkOutputPath(options, invocation);
  const model = modelRequest(options);
  const repository = await Repository.open(invocation.directory);
  const scope = await scopeOf(repository, options, invocation);
  const settings = await readSettings(repository, scope.head, options, invocation.directory);
  const command = withModelFlags(withBaselineFlag(scope.command ?? 'docs-drift check', options), options);
  const outcome = await check({ ...settings, ...scope, fix: options.fix, model, command });
  if (scope.uncommitted) Object.assign(outcome.report, await checkoutState(repository, scope.uncommitted));
  return printOutcome(outcome, settings, options, invocation);
}

async function scopeOf(
  repository: Repository,
  options: CheckOptions,
  invocation: Invocation,
): Promise<Scope> {
  const { staged, range, since, code, impact } = options;
  if (code !== undefined) return otherCodeScope(repository, code, options, invocation);
  if (impact) throw new UserError('--impact needs --code, the directory of the repository that changed.');
  if (since !== undefined) return sinceScope(repository, since);
  const given = staged ? undefined : (range ?? rangeFromEnvironment());
  if (given !== undefined) {
    return {
      ...(await resolveRange(repository, given)),
      command: `docs-drift check --range ${shellWord(given)}`,
    };
  }
  const head = await repository.commit('HEAD');
  if (staged) return { base: head, head, uncommitted: 'index', command: 'docs-drift check --staged' };
  return { base: head && (await localBase(repository, head)), head, uncommitted: 'worktree' };
}

async function sinceScope(repository: Repository, since: string): Promise<Scope> {
  const head = await requireCommit(repository, 'HEAD');
  return {
    ...presentOf(repository, head),
    base: await resolveSince(repository, since, head),
    // One commit that opted out does not speak for weeks of others.
    messages: [],
    command: `docs-drift check --since ${shellWord(since)}`,
  };
}

async function otherCodeScope(
  repository: Repository,
  given: string,
  { range, since, impact }: CheckOptions,
  { directory }: Invocation,
): Promise<Scope> {
  const change = range === undefined ? (since === undefined ? undefined : { since }) : { range };
  if (!change)
    throw new UserError('--code needs --range or --since, to say what changed in that repository.');
  const span =
    change.range === undefined ? `--since ${shellWord(change.since)}` : `--range ${shellWord(change.range)}`;
  return {
    ...presentOf(repository, await repository.commit('HEAD')),
    base: null,
    code: { directory: resolve(directory, given), impact, ...change },
    command: `docs-drift check --code ${shellWord(given)} ${span}${impact ? ' --impact' : ''}`,
  };
}

/** The working tree, or `head` where nothing is checked out. */
function presentOf(repository: Repository, head: string | null): Pick<Scope, 'head' | 'uncommitted'> {
  const hasFiles = repository.isCheckedOut || (head === null && repository.root !== null);
  return hasFiles ? { head, uncommitted: 'worktree' } : { head };
}

function rangeFromEnvironment(): string | undefined {
  const { DOCS_DRIFT_RANGE: range, PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to } = process.env;
  if (range) return range;
  return from && to ? `${from}...${to}` : undefined;
}
