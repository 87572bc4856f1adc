import { check, type CheckRequest } from '../engine/check.js';
import { localBase, resolveRange } from '../git/range.js';
import { checkoutState } from '../git/status.js';
import { Repository } from '../git/repository.js';
import { modelRequest, withModelFlags } from './model.js';
import type { CheckOptions } from './options.js';
import { checkOutputPath, printOutcome } from './output.js';
import { readSettings } from './settings.js';
import { shellWord, type Invocation } from './terminal.js';

type Scope = Pick<CheckRequest, 'base' | 'head' | 'uncommitted' | 'command'>;

export async function runCheck(options: CheckOptions, invocation: Invocation): Promise<number> {
  checkOutputPath(options, invocation);
  const model = modelRequest(options);
  const repository = await Repository.open(invocation.directory);
  const scope = await scopeOf(repository, options);
  const settings = await readSettings(repository, scope.head, options, invocation.directory);
  const command = withModelFlags(scope.command ?? 'docs-drift check', options);
  const outcome = await check({ ...settings, ...scope, fix: options.fix, model, command });
  if (scope.uncommitted) Object.assign(outcome.report, await checkoutState(repository, scope.uncommitted));
  return printOutcome(outcome, settings, options, invocation);
}

async function scopeOf(repository: Repository, { staged, range }: CheckOptions): Promise<Scope> {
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

function rangeFromEnvironment(): string | undefined {
  const { DOCS_DRIFT_RANGE: range, PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to } = process.env;
  if (range) return range;
  return from && to ? `${from}...${to}` : undefined;
}
