import { realpathSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { filesOnDisk, loadConfig } from '../config/load.js';
import type { Config } from '../config/schema.js';
import { check, type CheckRequest, type Outcome } from '../engine/check.js';
import { filesAtCommit } from '../engine/config-source.js';
import { originOf } from '../git/origin.js';
import { atCommit, Snapshot } from '../git/snapshot.js';
import { Ledger } from '../model/ledger.js';
import { DEFAULT_THRESHOLD } from '../model/severity.js';
import { splitLines } from '../text/lines.js';
import type { Job, Target } from './job.js';

export interface Inspection extends Outcome {
  /** The findings are to fail the job. */
  fails: boolean;
  config: Config;
}

type Extras = Pick<CheckRequest, 'only' | 'carry'>;

/** Fetches both ends of a change and checks it. */
export async function inspect(job: Job, target: Target, extras: Extras = {}): Promise<Inspection> {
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
    ...{ base, head, messages, skip, ...extras },
  });
  if (doubt !== undefined && report.skipped === null) {
    report.incomplete.push({ path: '.', reason: doubt });
    report.review_recommended = true;
  }
  return { report, edits, config, fails: failOn !== undefined && report.blocking_error && !target.hasLanded };
}

/** A landed change's own findings at its branch's tip. Later work may have moved the lines, or mended them. */
export async function inspectAtTip(
  job: Job,
  first: Inspection & { target: Target },
  tip: string,
): Promise<Inspection> {
  const {
    target,
    report: { findings },
  } = first;
  if (target.isAudit || tip === target.head || findings.length === 0) return first;
  const ids = new Set(findings.map(({ id }) => id));
  const current = await inspect(
    job,
    { ...target, head: tip, messages: [] },
    { only: ({ id }) => ids.has(id), carry: findings },
  );
  // The model is not asked again, so what it found and could not fix stands while its line does.
  const unfixed = findings.filter(({ check, fix }) => check === 'semantic' && !fix);
  if (unfixed.length === 0) return current;
  const snapshot = await Snapshot.open(job.checkout.repository, atCommit(tip), new Ledger());
  const texts = await snapshot.read(unfixed.map(({ doc }) => doc.path));
  for (const { doc, ...finding } of unfixed) {
    const line = splitLines(texts.get(doc.path) ?? '').indexOf(doc.source) + 1;
    if (line > 0)
      current.report.findings.push({
        ...finding,
        doc: { ...doc, line, end_line: line + doc.end_line - doc.line },
      });
  }
  return current;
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
