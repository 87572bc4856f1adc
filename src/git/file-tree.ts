import { cached, groupBy } from '../text/collections.js';
import { ancestorsOf, baseName, directoryOf } from '../text/paths.js';
import { nulSeparated } from './process.js';
import type { Repository } from './repository.js';

export interface Entry {
  mode: string;
  id: string;
}

const SYMLINK_MODE = '120000';
const SUBMODULE_MODE = '160000';

const NON_ASCII = /[^ -~]/;

export function isRegularFile(entry: Entry | undefined): entry is Entry {
  return entry?.mode.startsWith('100') ?? false;
}

/** The names in a snapshot. The indexes are built on first use, since most runs need none. */
export class FileTree {
  private directories?: Map<string, Set<string>>;
  private byBaseName?: Map<string, string[]>;
  private byComposedName?: Map<string, string>;

  constructor(readonly entries: ReadonlyMap<string, Entry>) {}

  static async list(repository: Repository, tree: string): Promise<FileTree> {
    const entries = new Map<string, Entry>();
    for (const record of nulSeparated(await repository.run(['ls-tree', '-r', '-z', '--full-tree', tree]))) {
      const tab = record.indexOf('\t');
      const id = record.slice(record.indexOf(' ', 7) + 1, tab);
      entries.set(record.slice(tab + 1), { mode: record.slice(0, 6), id });
    }
    return new FileTree(entries);
  }

  get paths(): string[] {
    return [...this.entries.keys()];
  }

  isFile(path: string): boolean {
    return this.entries.has(path);
  }

  isDirectory(path: string): boolean {
    return this.directoryIndex().has(path);
  }

  /** The path as git spells it. Accents may be composed in a doc and decomposed in a file name. */
  find(path: string): string | undefined {
    if (this.isFile(path) || this.isDirectory(path)) return path;
    if (!NON_ASCII.test(path)) return undefined;
    this.byComposedName ??= new Map(
      [...this.entries.keys(), ...this.directoryIndex().keys()]
        .filter((name) => NON_ASCII.test(name))
        .map((name) => [name.normalize('NFC'), name]),
    );
    return this.byComposedName.get(path.normalize('NFC'));
  }

  /** The names of the files and directories directly inside a directory. */
  children(directory: string): string[] {
    return [...(this.directoryIndex().get(directory) ?? [])];
  }

  /** Every file below a directory. */
  filesUnder(directory: string): string[] {
    return this.children(directory).flatMap((name) => {
      const path = directory ? `${directory}/${name}` : name;
      return this.isFile(path) ? [path] : this.filesUnder(path);
    });
  }

  /** The files and directories that have this name, wherever they are. */
  named(name: string): readonly string[] {
    this.byBaseName ??= groupBy([...this.entries.keys(), ...this.directoryIndex().keys()], (path) =>
      baseName(path).normalize('NFC'),
    );
    return this.byBaseName.get(name.normalize('NFC')) ?? [];
  }

  /** The path leads through a submodule or a symlink, so this tree cannot say whether it exists. */
  isOpaque(path: string): boolean {
    return ancestorsOf(path).some((ancestor) => {
      const mode = this.entries.get(ancestor)?.mode;
      return mode === SUBMODULE_MODE || mode === SYMLINK_MODE;
    });
  }

  private directoryIndex(): Map<string, Set<string>> {
    if (this.directories) return this.directories;
    const directories = new Map([['', new Set<string>()]]);
    for (const file of this.entries.keys()) {
      for (let path = file, isNew = true; isNew; path = directoryOf(path)) {
        isNew = !directories.has(directoryOf(path));
        cached(directories, directoryOf(path), () => new Set()).add(baseName(path));
      }
    }
    return (this.directories = directories);
  }
}
