import { Ledger } from '../model/ledger.js';
import { LIMITS } from '../model/limits.js';
import { cached, groupBy } from '../text/collections.js';
import { decode } from '../text/encoding.js';
import { extensionOf } from '../text/paths.js';
import { readBlobs } from './blobs.js';
import { Change, changedFiles, parseRawDiff, type ChangedFile } from './change.js';
import { FileTree, isRegularFile, type Entry } from './file-tree.js';
import { atCommit, type Revision, type Snapshot } from './snapshot.js';

/** One commit of the first-parent line, or the uncommitted work on top of it. */
export interface Step {
  /** Counts back from 0, the newest. */
  index: number;
  revision: Revision;
  /** Undefined for the oldest commit that this clone has. */
  parent?: Revision;
  /** When it landed, in ISO 8601. */
  date: string;
  subject: string;
  /** Without renames, which are costly to find: each shows as a deletion and an addition. */
  files: ChangedFile[];
}

/** What one step did to one file. */
export interface Touch extends ChangedFile {
  step: Step;
}

const RAW_DIFF = ['--raw', '-r', '-z', '--no-abbrev', '--no-renames'];
const STEP_MARK = '\u0001';

/** Which files each commit changed, read with one git process. Contents are read only on request. */
export class History {
  private readonly byPath: Map<string, Touch[]>;
  private readonly changes = new Map<Step, Promise<Change>>();
  private readonly renames = new Map<Step, Promise<ChangedFile[]>>();

  private goneFiles?: FileTree;
  private latest?: { undone: number; files: FileTree };

  private constructor(
    readonly tip: Snapshot,
    readonly steps: readonly Step[],
    /** Older commits exist that this clone lacks, or that are past the limit. */
    readonly isPartial: boolean,
  ) {
    const touches = steps.flatMap((step) => step.files.map((file) => ({ ...file, step })));
    this.byPath = groupBy(touches, ({ path }) => path);
  }

  /** `head` is the commit that the snapshot is, or sits on. */
  static async read(tip: Snapshot, head: string | null): Promise<History> {
    if (head === null) return new History(tip, [], false);
    const { repository, revision } = tip;
    const format = `--format=${STEP_MARK}%H %P%x09%cI%x09%s`;
    const options = [
      '--first-parent',
      '-m',
      '--root',
      '--no-relative',
      '--encoding=UTF-8',
      `--max-count=${LIMITS.commits}`,
    ];
    const [log, uncommitted, isShallow] = await Promise.all([
      repository.run(['log', ...RAW_DIFF, ...options, format, head, '--']),
      revision.commit === null ? repository.run(['diff-tree', ...RAW_DIFF, head, revision.tree]) : '',
      repository.isShallow(),
    ]);
    const pending = {
      revision,
      parent: atCommit(head),
      date: new Date().toISOString(),
      subject: '',
      files: parseRawDiff(uncommitted),
    };
    const commits = `\0${log}`.split(`\0${STEP_MARK}`).slice(1).map(parseCommit);
    const steps = [...(uncommitted ? [pending] : []), ...commits].map((step, index) => ({ ...step, index }));
    return new History(tip, steps, isShallow || steps.at(-1)?.parent !== undefined);
  }

  /** Every path that any step touched. */
  get paths(): string[] {
    return [...this.byPath.keys()];
  }

  /** The steps that touched a path, newest first. */
  touchesOf(path: string): readonly Touch[] {
    return this.byPath.get(path) ?? [];
  }

  /** As `touchesOf`, going on under the file's earlier names. `since` leaves out the steps newer than it. */
  async lineageOf(path: string, since = 0): Promise<Touch[]> {
    const touches = this.touchesOf(path).filter(({ step }) => step.index >= since);
    const at = touches.findIndex(({ status }) => status === 'added');
    const step = touches[at]?.step;
    if (!step) return touches;
    // Asking git costs a process, and a file is hardly ever renamed into another language.
    const mayBeRenamed = step.files.some(
      ({ status, oldPath }) => status === 'deleted' && kindOf(oldPath) === kindOf(path),
    );
    const rename = mayBeRenamed ? (await this.renamesIn(step)).find((file) => file.path === path) : undefined;
    if (!rename) return touches.slice(0, at + 1);
    return [
      ...touches.slice(0, at),
      { ...rename, step },
      ...(await this.lineageOf(rename.oldPath, step.index + 1)),
    ];
  }

  renamesIn(step: Step): Promise<ChangedFile[]> {
    const { parent, files, revision } = step;
    const mayRename =
      files.some(({ status }) => status === 'deleted') && files.some(({ status }) => status === 'added');
    return cached(this.renames, step, async () => {
      const changed =
        parent && mayRename ? await changedFiles(this.tip.repository, parent, revision, this.tip.ledger) : [];
      return changed.filter(({ status }) => status === 'renamed');
    });
  }

  /** What one step changed, with both its snapshots. */
  changeOf(step: Step): Promise<Change> {
    return cached(this.changes, step, async () => {
      const files = withRenames(step.files, await this.renamesIn(step));
      return new Change(this.before(step), this.snapshot(step.revision, step.index), files);
    });
  }

  /** What one step did to some files, given by their paths before it. Its snapshots hold only those. */
  async changeTo(oldPaths: readonly string[], step: Step): Promise<Change> {
    const wanted = new Set(oldPaths);
    const isGone = step.files.some(({ status, path }) => status === 'deleted' && wanted.has(path));
    const files = withRenames(step.files, isGone ? await this.renamesIn(step) : []).filter(({ oldPath }) =>
      wanted.has(oldPath),
    );
    const base = this.holding(
      files.flatMap(({ oldPath, before }) => (before ? [[oldPath, before] as const] : [])),
    );
    return new Change(
      base,
      this.holding(files.flatMap(({ path, after }) => (after ? [[path, after] as const] : []))),
      files,
    );
  }

  /** The repository just before a step. */
  before(step: Step): Snapshot {
    return this.snapshot(step.parent ?? step.revision, step.index + 1);
  }

  /** Where a file or directory that a step found is today, through every rename since. Undefined if it is gone. */
  async pathToday(path: string, from: Step): Promise<string | undefined> {
    const isFile = this.byPath.has(path);
    const removal = (isFile ? this.touchesOf(path) : this.removalsUnder(path).slice(0, 1)).findLast(
      ({ status, step }) => status === 'deleted' && step.index <= from.index,
    );
    if (!removal || this.tip.files.find(path) !== undefined) return this.tip.files.find(path);
    const moved = isFile
      ? (await this.renamesIn(removal.step)).find(({ oldPath }) => oldPath === path)?.path
      : (await this.changeOf(removal.step)).currentPath(path);
    return moved === undefined
      ? undefined
      : this.pathToday(moved, { ...removal.step, index: removal.step.index - 1 });
  }

  /** The deletions of the files that were in a directory, newest first. */
  removalsUnder(directory: string): Touch[] {
    const touches = this.gone.filesUnder(directory).flatMap((path) => this.touchesOf(path).slice(0, 1));
    return touches.sort((a, b) => a.step.index - b.step.index);
  }

  /** The files that once existed and do not now. */
  get gone(): FileTree {
    const entries = (): [string, Entry][] =>
      [...this.byPath].flatMap(([path, [last]]) =>
        last?.status === 'deleted' && last.before ? [[path, last.before]] : [],
      );
    return (this.goneFiles ??= new FileTree(new Map(entries())));
  }

  /** Hands over the text that each touch found, and keeps none. A version that cannot be read is passed over. */
  async scan(touches: readonly Touch[], receive: (touch: Touch, before: string) => void): Promise<void> {
    const stored = touches.filter(({ before }) => isRegularFile(before));
    const ids = stored.map(({ before }) => before?.id ?? '');
    await readBlobs(this.tip.repository, ids, (index, blob) => {
      const text =
        'reason' in blob ? undefined : new Ledger().attempt('', undefined, () => decode(blob).text);
      if (text !== undefined) receive(stored[index] as Touch, text);
    });
  }

  /** A snapshot that holds only these versions of files, for reading them without listing a whole commit. */
  holding(versions: Iterable<readonly [path: string, entry: Entry]>): Snapshot {
    return this.tip.sibling(this.tip.revision, new FileTree(new Map(versions)));
  }

  /** Steps are mostly visited from new to old, so each snapshot starts from the one before. */
  private snapshot(revision: Revision, undone: number): Snapshot {
    if (this.latest?.undone === undone) return this.tip.sibling(revision, this.latest.files);
    const start =
      this.latest && this.latest.undone <= undone ? this.latest : { undone: 0, files: this.tip.files };
    const touched = this.steps.slice(start.undone, undone).flatMap(({ files }) => files);
    this.latest = { undone, files: start.files.with(touched.map(({ path, before }) => [path, before])) };
    return this.tip.sibling(revision, this.latest.files);
  }
}

/** Puts each rename in the place of the deletion and the addition that it stands for. */
function withRenames(files: readonly ChangedFile[], renames: readonly ChangedFile[]): ChangedFile[] {
  const paired = new Set(renames.flatMap(({ path, oldPath }) => [path, oldPath]));
  return [...files.filter(({ path }) => !paired.has(path)), ...renames];
}

function kindOf(path: string): string {
  return extensionOf(path)
    .replace(/^[cm]?[jt]sx?$/, 'js')
    .replace(/^(mdx|markdown)$/, 'md')
    .replace('yaml', 'yml');
}

function parseCommit(record: string): Omit<Step, 'index'> {
  const end = record.includes('\0') ? record.indexOf('\0') : record.length;
  const [ids = '', date = '', ...subject] = record.slice(0, end).split('\t');
  const [id = '', parent] = ids.trim().split(' ');
  const raw = record.slice(end + 1).replace(/^\n/, '');
  const files = parseRawDiff(raw === '' || raw.endsWith('\0') ? raw : `${raw}\0`);
  return {
    revision: atCommit(id),
    parent: parent ? atCommit(parent) : undefined,
    date,
    subject: subject.join(' '),
    files,
  };
}
