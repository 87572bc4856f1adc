import { availableParallelism } from 'node:os';
import type { Ledger } from '../model/ledger.js';
import { decode } from '../text/encoding.js';
import { readBlobs } from './blobs.js';
import { FileTree, isRegularFile } from './file-tree.js';
import { nulSeparated } from './process.js';
import type { Repository } from './repository.js';

/** A tree of files that git can read. The index and the working tree are written out as trees first. */
export interface Revision {
  /** The id of a commit or a tree. */
  tree: string;
  /** Null unless the tree is a commit's. */
  commit: string | null;
}

const UTF16_MARKS = Buffer.from('\xFF\xFE\n\xFE\xFF\n', 'latin1');

export function atCommit(commit: string): Revision {
  return { tree: commit, commit };
}

/** The files of a repository at one moment. What cannot be read is recorded in the ledger. */
export class Snapshot {
  constructor(
    readonly repository: Repository,
    readonly revision: Revision,
    readonly files: FileTree,
    readonly ledger: Ledger,
    /** Decoded files by blob id, shared between related snapshots. Null marks an unreadable one. */
    private readonly texts = new Map<string, string | null>(),
  ) {}

  static async open(repository: Repository, revision: Revision, ledger: Ledger): Promise<Snapshot> {
    return new Snapshot(repository, revision, await FileTree.list(repository, revision.tree), ledger);
  }

  get commit(): string | null {
    return this.revision.commit;
  }

  /** Another snapshot of the same repository, which reads no blob that this one has read. */
  sibling(revision: Revision, files: FileTree): Snapshot {
    return new Snapshot(this.repository, revision, files, this.ledger, this.texts);
  }

  /** This snapshot with some files' texts replaced in memory. `search` still sees the stored ones. */
  withTexts(texts: ReadonlyMap<string, string>): Snapshot {
    const edits = Array.from(texts, ([path, text]) => {
      const id = `edit-${this.texts.size}`;
      this.texts.set(id, text);
      return [path, { mode: this.files.entry(path)?.mode ?? '100644', id }] as const;
    });
    return this.sibling(this.revision, this.files.with(edits));
  }

  /** The text of each of these paths that is a readable, regular file. */
  async read(paths: readonly string[]): Promise<Map<string, string>> {
    const files = this.regularFiles(paths);
    const unread = files.filter(({ id }) => !this.texts.has(id));
    await this.stream(unread, ({ path, id }, bytes) => {
      this.texts.set(id, bytes && this.ledger.attempt(path, null, () => decode(bytes).text));
    });
    const texts = new Map<string, string>();
    for (const { path, id } of files) {
      const text = this.texts.get(id);
      if (typeof text === 'string') texts.set(path, text);
    }
    return texts;
  }

  async text(path: string): Promise<string | undefined> {
    return (await this.read([path])).get(path);
  }

  /** As `read`, but not decoded: for editing a file without changing its other bytes. */
  async readBytes(paths: readonly string[]): Promise<Map<string, Buffer>> {
    const contents = new Map<string, Buffer>();
    await this.stream(this.regularFiles(paths), ({ path }, bytes) => {
      if (bytes) contents.set(path, bytes);
    });
    return contents;
  }

  /** The files that contain any of these strings, among those that match the git pathspecs. */
  async search(strings: readonly string[], pathspecs: readonly string[] = []): Promise<string[]> {
    return strings.length === 0 ? [] : this.grep(strings.join('\n'), pathspecs);
  }

  /** As `search`, with every file that may be UTF-16, since git cannot see into those. */
  candidates(strings: readonly string[], pathspecs: readonly string[]): Promise<string[]> {
    return this.grep(Buffer.concat([UTF16_MARKS, Buffer.from(strings.join('\n'))]), pathspecs);
  }

  private async grep(input: string | Buffer, pathspecs: readonly string[]): Promise<string[]> {
    const { tree } = this.revision;
    const options = ['-l', '-z', '-a', '-F', '--no-color', '--no-textconv', '--no-recurse-submodules'];
    // Git's threads wait on one lock for each file, and on two cores that costs more than they gain.
    if (availableParallelism() <= 2) options.push('--threads=1');
    const result = await this.repository.attempt(['grep', ...options, '-f', '-', tree, '--', ...pathspecs], {
      input,
    });
    // Finding nothing would read as "this name is gone", so a search that failed rules out no file.
    if (result.code > 1) return this.files.paths;
    return nulSeparated(result.stdout).map((name) => name.slice(tree.length + 1));
  }

  private regularFiles(paths: readonly string[]): StoredFile[] {
    return paths.flatMap((path) => {
      const entry = this.files.entry(path);
      return isRegularFile(entry) ? [{ path, id: entry.id }] : [];
    });
  }

  private stream(
    files: StoredFile[],
    receive: (file: StoredFile, bytes: Buffer | null) => void,
  ): Promise<void> {
    const ids = files.map(({ id }) => id);
    return readBlobs(this.repository, ids, (index, blob) => {
      const file = files[index] as StoredFile;
      if ('reason' in blob) this.ledger.gap(file.path, blob.reason);
      receive(file, 'reason' in blob ? null : blob);
    });
  }
}

interface StoredFile {
  path: string;
  id: string;
}
