import { MAX_BODY_BYTES } from '../../github/markers.js';
import { redact } from '../../llm/secrets.js';
import { UserError } from '../../model/errors.js';
import type { Finding } from '../../model/finding.js';
import { keyOf, recordPrefix, recordsIn } from '../../report/task-record.js';
import { taskOpening, taskSection, taskTitle, type Drift } from '../../report/task-text.js';
import type { Task, Tracker } from '../../report/task.js';
import type { Job, Target } from '../job.js';
import { diffsOf } from './diffs.js';

/** What one run has to file for one doc. */
export type Unfiled = Omit<Drift, 'diffs'>;

/** A write, a look for a racing run's, a merge with that, and a last look. */
const MAX_ROUNDS = 4;
/** Room for later changes to add to a task. */
const MAX_SECTION_BYTES = 24_000;

/** Files one run's drift, so that each doc has one open task however many runs are at it. */
export class Filing {
  /** Docs that got no task because the run had opened its share. */
  readonly overLimit: string[] = [];

  constructor(
    private readonly job: Job,
    private readonly target: Target,
    private readonly tracker: Tracker,
    private known: Task[],
    private readonly maxNew: number,
  ) {}

  /** Returns the doc's open task, if that holds any of this drift. */
  async file(drift: Unfiled): Promise<Task | undefined> {
    const { path, findings } = drift;
    // No tracker has a conditional write, so every write stands between two fresh looks.
    let isFresh = false;
    let created: Task | undefined;
    for (let round = 0; round <= MAX_ROUNDS; round++) {
      const tasks = this.known.filter(({ body }) => recordsIn(body).some((record) => record.path === path));
      // A list may lag behind a write.
      if (created && !tasks.some(({ id }) => id === created?.id)) tasks.push(created);
      const open = tasks.filter(({ state }) => state === 'open');
      const duplicate = open.slice(1).find(({ id }) => id === created?.id);
      const others = tasks.filter((task) => task !== duplicate);
      const news = findings.filter((finding) => !others.some((task) => holds(task, finding, drift)));
      const [kept] = open;

      if (news.length === 0) {
        if (duplicate) await this.tracker.close(duplicate, 'duplicate');
        return open.find((task) => findings.some((finding) => holds(task, finding, drift)));
      }
      if (!kept && this.job.tasksOpened >= this.maxNew) {
        this.overLimit.push(path);
        return undefined;
      }
      if (isFresh) created = (await this.write(kept, { ...drift, findings: news })) ?? created;
      this.known = await this.tracker.list();
      isFresh = true;
    }
    throw new UserError(`The task for \`${path}\` kept changing. Run the job again`);
  }

  /** Adds to the open task, leaving what people wrote or ticked there, or else returns a new one. */
  private async write(open: Task | undefined, drift: Unfiled): Promise<Task | undefined> {
    const { checkout, github } = this.job;
    const start = `${open?.body.trimEnd() ?? taskOpening(drift.path)}\n\n`;
    const room = Math.min(MAX_SECTION_BYTES, MAX_BODY_BYTES - Buffer.byteLength(start));
    const diffs = await diffsOf(checkout.repository, this.target, drift.findings);
    const findings = drift.findings.map((finding) => ({
      ...finding,
      evidence: finding.evidence.map((place) => ({ ...place, text: redact(place.text) })),
    }));
    const body = start + taskSection({ ...drift, findings, diffs }, github.url, room);
    const severity = findings[0]?.severity ?? 'low';
    if (open) {
      await this.tracker.extend(open, body, severity);
      return undefined;
    }
    const seed = [recordPrefix(github.url), drift.path, drift.base, drift.head, ...findings.map(keyOf)].join(
      '\0',
    );
    this.job.tasksOpened++;
    return this.tracker.create({ seed, title: taskTitle(drift.path), body, severity });
  }
}

function holds(task: Task, finding: Finding, { path, base, head }: Unfiled): boolean {
  // A mapping or a rule has the same id each time that it is unmet, yet each change is new drift.
  const isOfOneChange = base !== null && finding.doc.text === '';
  // A finished task speaks only for its own commit: drift that is seen again later was not mended.
  const needsSameCommit = isOfOneChange || task.state === 'done';
  return recordsIn(task.body).some(
    (record) =>
      record.path === path &&
      record.keys.includes(keyOf(finding)) &&
      (!needsSameCommit || record.head === head),
  );
}
