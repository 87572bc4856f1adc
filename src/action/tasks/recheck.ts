import { changedFiles } from '../../git/change.js';
import { atCommit, Snapshot } from '../../git/snapshot.js';
import { Ledger } from '../../model/ledger.js';
import type { Report } from '../../model/report.js';
import { isLineKey, lineKey, recordsIn, type TaskRecord } from '../../report/task-record.js';
import type { Task } from '../../report/task.js';
import { cached } from '../../text/collections.js';
import { splitLines } from '../../text/lines.js';
import { inspect } from '../inspect.js';
import type { Job } from '../job.js';
import type { Publication } from '../publication.js';

/** Tells whether a task's drift is gone at the tip of the default branch. In any doubt, it is not. */
export class Recheck {
  private readonly reports = new Map<string | null, Promise<Report | undefined>>();
  private snapshot?: Promise<Snapshot>;

  constructor(
    private readonly job: Job,
    private readonly tip: string,
    /** This run's own. */
    private readonly publication: Publication,
  ) {}

  async isGone({ body }: Task): Promise<boolean> {
    const records = recordsIn(body);
    for (const record of records) if (!(await this.isMended(record))) return false;
    return records.length > 0;
  }

  private async isMended(record: TaskRecord): Promise<boolean> {
    const { base, keys } = record;
    const report = await cached(this.reports, base, () =>
      base === null ? this.audit() : this.checkSince(base),
    );
    if (report?.skipped !== null || report.incomplete.length > 0) return false;
    const snapshot = await (this.snapshot ??= Snapshot.open(
      this.job.checkout.repository,
      atCommit(this.tip),
      new Ledger(),
    ));
    const path = await this.pathToday(record, snapshot);
    if (path === undefined) return false;

    // A finding's id depends on the doc's path, so in a doc that has moved any finding may be the old one.
    const isRecorded = (id: string, at: string): boolean =>
      keys.includes(id) || (path !== record.path && at === path);
    if (report.findings.some(({ id, doc }) => isRecorded(id, doc.path))) return false;
    if (!keys.some(isLineKey) || !snapshot.files.isFile(path)) return true;
    const text = await snapshot.text(path);
    return text !== undefined && !splitLines(text).some((line) => keys.includes(lineKey(line)));
  }

  /** Only a run that is an audit has the history for one. */
  private async audit(): Promise<Report | undefined> {
    const { target, report } = this.publication;
    if (!target.isAudit || target.head !== this.tip) return undefined;
    // The model's cap leaves most audits incomplete, and the rules alone decide here.
    return report.model ? (await inspect(this.job, target)).report : report;
  }

  /** A later merge's own check does not see older drift, so the old change is checked again up to the tip. */
  private async checkSince(base: string): Promise<Report | undefined> {
    const { job, tip } = this;
    if (!(await job.checkout.canGet(base))) return undefined;
    const target = { base, head: tip, branch: job.event.defaultBranch, hasLanded: true, messages: [] };
    return (await inspect(job, target)).report;
  }

  /** Undefined if that cannot be told. A deleted doc keeps its path. */
  private async pathToday({ path, head }: TaskRecord, snapshot: Snapshot): Promise<string | undefined> {
    const { checkout } = this.job;
    if (snapshot.files.isFile(path)) return path;
    if (!(await checkout.canGet(head))) return undefined;
    const files = await changedFiles(checkout.repository, atCommit(head), snapshot.revision, new Ledger());
    return files.find(({ oldPath }) => oldPath === path)?.path ?? path;
  }
}
