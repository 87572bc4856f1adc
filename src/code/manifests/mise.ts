import type { FileFact } from '../../model/fact.js';
import { version } from './facts.js';
import { at, childrenAt } from './formats/entry.js';
import { tolerantToml } from './formats/toml.js';

export function readMise(text: string): FileFact[] {
  return childrenAt(tolerantToml(text), 'tools').flatMap((tool) =>
    version('pin', tool.key.replace(/.*[:/]/, ''), at(tool, 'version') ?? tool.children[0] ?? tool),
  );
}
