import type { FileFact } from '../../model/fact.js';
import { groupBy } from '../../text/collections.js';
import { wordsOf } from '../../text/strings.js';

export function internalIf(isInternal: boolean, fact: FileFact): FileFact {
  return isInternal ? { ...fact, internal: true } : fact;
}

function identityOf({ kind, owner, name }: FileFact): string {
  return `${kind}\0${owner.join('\0')}\0\0${name}`;
}

/** A public fact is better than an internal one, and then the plainer value is. */
function rank({ internal, value, computed }: FileFact): number {
  return (internal ? 0 : 4) + (value === undefined ? 0 : 2) + (computed ? 0 : 1);
}

/** The best fact for each owner and name. */
export function merged(facts: readonly FileFact[]): FileFact[] {
  return [...groupBy(facts, identityOf).values()].map((same) => {
    const best = same.reduce((leader, fact) => (rank(fact) > rank(leader) ? fact : leader));
    if (same.every((fact) => rank(fact) < rank(best) || fact.value === best.value)) return best;
    // Were one of several values kept, reordering the code would seem to change it.
    const unsettled = { ...best };
    delete unsettled.value;
    delete unsettled.computed;
    return unsettled;
  });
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
