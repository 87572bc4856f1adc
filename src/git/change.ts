import type { Ledger } from '../model/ledger.js';
import { cached, groupBy, only, unique } from '../text/collections.js';
import { ancestorsOf, baseName, directoryOf } from '../text/paths.js';
import type { Entry, FileTree } from './file-tree.js';
import { nulSeparated } from './process.js';
import type { Repository } from './repository.js';
import { Snapshot, type Revision } from './snapshot.js';

export interface ChangedFile {
  status: 'added' | 'deleted' | 'modified' | 'renamed';
  /** Its path at the head, or the one it had if it was deleted. */
  path: string;
  /** Differs from `path` only for a rename. */
  oldPath: string;
  before?: Entry;
  after?: Entry;
  /** For a rename, how much of the content stayed, from 0 to 100. */
  similarity?: number;
}

export interface FileTexts {
  file: ChangedFile;
  /** Empty for a new file. */
  before: string;
  /** Empty for a deleted file. */
  after: string;
}

// Git compares every deleted file with every new one; past this many it keeps to the cheap matches.
const RENAME_LIMIT = 1000;

/** What differs between two snapshots. */
export class Change {
  private readonly byOldPath: Map<string, ChangedFile>;
  private readonly byPath: Map<string, ChangedFile>;
  private readonly movedDirectories = new Map<string, string | undefined>();
  private addedByName?: Map<string, ChangedFile[]>;
  private arrivalsByContent?: Map<string | undefined, ChangedFile[]>;

  constructor(
    readonly base: Snapshot,
    readonly head: Snapshot,
    readonly files: readonly ChangedFile[],
  ) {
    this.byOldPath = new Map(files.filter((file) => file.before).map((file) => [file.oldPath, file]));
    this.byPath = new Map(files.filter((file) => file.after).map((file) => [file.path, file]));
  }

  static async between(
    repository: Repository,
    base: Revision,
    head: Revision,
    ledger: Ledger,
  ): Promise<Change> {
    const [snapshot, files] = await Promise.all([
      Snapshot.open(repository, head, ledger),
      changedFiles(repository, base, head, ledger),
    ]);
    return new Change(snapshot.sibling(base, undo(snapshot.files, files)), snapshot, files);
  }

  /** What happened to a file of the base. */
  from(oldPath: string): ChangedFile | undefined {
    return this.byOldPath.get(oldPath);
  }

  /** How a file of the head came to be. */
  to(path: string): ChangedFile | undefined {
    return this.byPath.get(path);
  }

  /** Where a file of the head was at the base; undefined if it is new. */
  formerPath(path: string): string | undefined {
    const file = this.to(path);
    return file?.status === 'added' ? undefined : (file?.oldPath ?? path);
  }

  /** Where a file or directory of the base is at the head; undefined if it is gone. */
  currentPath(oldPath: string): string | undefined {
    const file = this.from(oldPath);
    if (file?.status === 'renamed') return file.path;
    if (this.head.files.find(oldPath) !== undefined) return oldPath;
    if (file) return undefined;
    return cached(this.movedDirectories, oldPath, () => this.followDirectory(oldPath));
  }

  /** The one new file with the name of a deleted one: perhaps the same file, moved and rewritten. */
  namesakeOf(oldPath: string): string | undefined {
    this.addedByName ??= groupBy(
      this.files.filter(({ status }) => status === 'added'),
      ({ path }) => baseName(path),
    );
    return only(this.addedByName.get(baseName(oldPath)) ?? [])?.path;
  }

  /** The other new files with the same content as a renamed one. Git picks among them by chance. */
  twinsOf(file: ChangedFile): ChangedFile[] {
    this.arrivalsByContent ??= groupBy(
      this.files.filter(({ status }) => status === 'added' || status === 'renamed'),
      ({ after }) => after?.id,
    );
    return (this.arrivalsByContent.get(file.after?.id) ?? []).filter((other) => other !== file);
  }

  /** The files and directories of the base that are not at the head. */
  get vanished(): string[] {
    const files = this.files.filter(({ status }) => status === 'deleted' || status === 'renamed');
    const paths = unique(files.flatMap(({ oldPath }) => [oldPath, ...ancestorsOf(oldPath)]));
    return paths.filter((path) => this.head.files.find(path) === undefined);
  }

  /** This change as it would be if these files of the head had these texts. */
  withTexts(texts: ReadonlyMap<string, string>): Change {
    const head = this.head.withTexts(texts);
    const edited = [...texts.keys()].map((path): ChangedFile => {
      const before = this.head.files.entry(path);
      const file = this.to(path) ?? { status: 'modified', path, oldPath: path, before };
      return { ...file, after: head.files.entry(path) };
    });
    return new Change(this.base, head, [...this.files.filter(({ path }) => !texts.has(path)), ...edited]);
  }

  /** Both versions of each file, leaving out those with a version that cannot be read. */
  async texts(files: readonly ChangedFile[]): Promise<FileTexts[]> {
    const [oldTexts, newTexts] = await Promise.all([
      this.base.read(files.filter((file) => file.before).map((file) => file.oldPath)),
      this.head.read(files.filter((file) => file.after).map((file) => file.path)),
    ]);
    return files.flatMap((file) => {
      const before = file.before ? oldTexts.get(file.oldPath) : '';
      const after = file.after ? newTexts.get(file.path) : '';
      return before === undefined || after === undefined ? [] : [{ file, before, after }];
    });
  }

  /** A directory moved when most of its files did, and all of those to the same new directory. */
  private followDirectory(directory: string): string | undefined {
    const files = this.base.files.filesUnder(directory);
    const destinations = files.flatMap((oldPath) => {
      const file = this.from(oldPath);
      if (file?.status !== 'renamed') return [];
      // The file may have been renamed as well, so only the folders between count.
      const between = directoryOf(oldPath).slice(directory.length);
      const parent = directoryOf(file.path);
      return parent.endsWith(between) ? [parent.slice(0, parent.length - between.length)] : [];
    });
    const destination = only(unique(destinations));
    return destination && destinations.length * 2 > files.length ? destination : undefined;
  }
}

export async function changedFiles(
  repository: Repository,
  base: Revision,
  head: Revision,
  ledger: Ledger,
): Promise<ChangedFile[]> {
  const diff = [
    'diff-tree',
    '-r',
    '-z',
    '--raw',
    '--no-abbrev',
    '--ignore-submodules=none',
    `-l${RENAME_LIMIT}`,
  ];
  const result = await repository.attempt([...diff, '-M', base.tree, head.tree]);
  if (result.code === 0) return parseRawDiff(result.stdout);
  // Comparing contents needs blobs that this clone may lack. Comparing ids does not.
  const files = parseRawDiff(await repository.run([...diff, '-M100%', base.tree, head.tree]));
  ledger.gap('.', 'some content is not in this clone, so a file that was moved and edited counts as deleted');
  return files;
}

export function parseRawDiff(output: string): ChangedFile[] {
  const fields = nulSeparated(output).reverse();
  const files: ChangedFile[] = [];
  for (let record = fields.pop(); record !== undefined; record = fields.pop()) {
    const [oldMode = '', mode = '', oldId = '', id = '', letter = ''] = record.slice(1).split(' ');
    const oldPath = fields.pop() ?? '';
    const before = { mode: oldMode, id: oldId };
    const after = { mode, id };
    if (letter === 'A') files.push({ status: 'added', path: oldPath, oldPath, after });
    else if (letter === 'D') files.push({ status: 'deleted', path: oldPath, oldPath, before });
    else if (!letter.startsWith('R'))
      files.push({ status: 'modified', path: oldPath, oldPath, before, after });
    else {
      const similarity = Number(letter.slice(1));
      files.push({ status: 'renamed', path: fields.pop() ?? '', oldPath, before, after, similarity });
    }
  }
  return files;
}

/** The base's listing, derived from the head's because that is cheaper than asking git. */
function undo(head: FileTree, files: readonly ChangedFile[]): FileTree {
  const arrived = files.filter(({ status }) => status === 'added' || status === 'renamed');
  return head.with([
    ...arrived.map(({ path }) => [path, undefined] as const),
    ...files.flatMap(({ oldPath, before }) => (before ? [[oldPath, before] as const] : [])),
  ]);
}
