import { realpathSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { filesOnDisk, loadConfig } from '../config/load.js';
import type { Config } from '../config/schema.js';
import { check, type CheckRequest, type Outcome } from '../engine/check.js';
import { filesAtCommit } from '../engine/config-source.js';
import { originOf } from '../git/origin.js';
import { DEFAULT_THRESHOLD } from '../model/severity.js';
import type { Job, Target } from './job.js';

export interface Inspection extends Outcome {
  /** The findings are to fail the job. */
  fails: boolean;
}

/** Fetches both ends of a change and checks it. */
export async function inspect(job: Job, target: Target, only?: CheckRequest['only']): Promise<Inspection> {
  const { checkout, github, event, settings } = job;
  const { base, head, messages, skip, doubt, configCommit = head } = target;
  for (const commit of [head, base, configCommit]) if (commit !== null) await checkout.require(commit);
  const config = await configAt(job, configCommit);
  const failOn = settings.failOn ?? config.fail_on;
  const { report, edits } = await check({
    repository: checkout.repository,
    config,
    origin: originOf([github.url], [target.branch, event.defaultBranch]),
    failOn: failOn ?? DEFAULT_THRESHOLD,
    command: base === null ? undefined : `docs-drift check --range ${base}..${head}`,
    ...{ base, head, messages, skip, only },
  });
  if (doubt !== undefined && report.skipped === null) {
    report.incomplete.push({ path: '.', reason: doubt });
    report.review_recommended = true;
  }
  return { report, edits, fails: failOn !== undefined && report.blocking_error && !target.hasLanded };
}

/** Read from the commit, since the checkout may be sparse or of another commit. */
function configAt({ checkout: { repository }, settings }: Job, commit: string): Promise<Config> {
  const committed = filesAtCommit(repository, commit);
  if (settings.config === undefined) return loadConfig(committed);
  const root = repository.root ?? repository.gitDirectory;
  const file = resolve(realpathSync(settings.directory), settings.config);
  const path = relative(root, file).split(sep).join('/');
  const onDisk = filesOnDisk(root);
  if (path.startsWith('../') || isAbsolute(path)) return loadConfig(onDisk, file);
  // An earlier step may have written it.
  return loadConfig(async (name) => (await committed(name)) ?? onDisk(name), path);
}
