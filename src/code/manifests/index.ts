import type { FileFact } from '../../model/fact.js';

interface ManifestReader {
  matches: (path: string) => boolean;
  read: (text: string, path: string) => FileFact[] | Promise<FileFact[]>;
}

const READERS: readonly ManifestReader[] = [];

export function isManifest(path: string): boolean {
  return READERS.some(({ matches }) => matches(path));
}

/** The scripts, versions and settings in a manifest or a data file. */
export async function manifestFacts(path: string, text: string): Promise<FileFact[]> {
  const readers = READERS.filter(({ matches }) => matches(path));
  return (await Promise.all(readers.map(async ({ read }) => read(text, path)))).flat();
}
