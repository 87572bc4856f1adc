import type { FileFact } from '../../model/fact.js';
import { version } from './facts.js';
import { at, childrenAt } from './formats/entry.js';
import { strictToml } from './formats/toml.js';

export async function readCargoToml(text: string): Promise<FileFact[]> {
  const root = await strictToml(text);
  const name = at(root, 'package', 'name')?.value;
  return [root, at(root, 'workspace')].flatMap((table) => [
    ...version(
      'minimum',
      'rust',
      at(table, 'package', 'rust-version') ?? at(table, 'package', 'metadata', 'msrv'),
    ),
    ...version('own', name, at(table, 'package', 'version')),
    ...childrenAt(table, 'dependencies').flatMap((entry) =>
      version('dependency', entry.key, at(entry, 'version') ?? entry),
    ),
  ]);
}
