import type { FileFact } from '../../model/fact.js';
import { groupBy } from '../../text/collections.js';
import { wordsOf } from '../../text/strings.js';

export function internalIf(isInternal: boolean, fact: FileFact): FileFact {
  return isInternal ? { ...fact, internal: true } : fact;
}

export function identityOf({ kind, owner, name }: FileFact): string {
  return `${kind}\0${owner.join('\0')}\0\0${name}`;
}

/** One fact per owner and name: a public one before an internal one, then the one with the plainest value. */
export function merged(facts: readonly FileFact[]): FileFact[] {
  const rank = ({ internal, value, computed }: FileFact): number =>
    (internal ? 0 : 4) + (value === undefined ? 0 : 2) + (computed ? 0 : 1);
  return [...groupBy(facts, identityOf).values()].map((same) =>
    same.reduce((best, fact) => (rank(fact) > rank(best) ? fact : best)),
  );
}

export function kebabCase(name: string): string {
  return wordsOf(name).join('-');
}

/** Writes a name in the style of `example`, which is the name of a style such as `camelCase`. */
export function inStyle(name: string, example: string): string {
  const words = wordsOf(name);
  const capitalised = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  if (example === 'PascalCase') return capitalised.join('');
  if (example === 'camelCase') return [...words.slice(0, 1), ...capitalised.slice(1)].join('');
  const separator = /[-_]/.exec(example)?.[0];
  const joined = separator ? words.join(separator) : name;
  return example === example.toUpperCase() ? joined.toUpperCase() : joined.toLowerCase();
}
