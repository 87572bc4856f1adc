import type { FileFact } from '../../model/fact.js';
import { version } from './facts.js';
import { at, childrenAt } from './formats/entry.js';
import { strictJson } from './formats/json.js';

export function readComposerJson(text: string): FileFact[] {
  const root = strictJson(text);
  return [
    ...version('own', at(root, 'name')?.value, at(root, 'version')),
    ...childrenAt(root, 'require').flatMap((entry) =>
      version(entry.key === 'php' ? 'minimum' : 'dependency', entry.key, entry),
    ),
  ];
}
