import type { Change, ChangedFile } from '../git/change.js';
import type { Fact } from '../model/fact.js';
import { cached, only } from '../text/collections.js';
import { hunksBetween } from '../text/hunks.js';
import { splitLines } from '../text/lines.js';
import { isCopyOf, renameScore, tookItsPlace, type Versions } from './renames.js';

interface Edited {
  file: ChangedFile;
  removed: Fact[];
  added: Fact[];
}

/** Scores this close are a tie. */
const MARGIN = 0.05;
/** Comparing each old name with each new one is quadratic, and a rewrite of this size has no plain renames. */
const MAX_CANDIDATES = 300;

/** Finds what a removed fact was renamed to. It guesses nothing: the two must differ in little but the name. */
export class Successors {
  private readonly versions = new Map<Edited, Promise<Versions>>();
  private readonly found = new Map<Fact, Promise<Fact | undefined>>();

  constructor(
    private readonly change: Change,
    private readonly byOldPath: ReadonlyMap<string, Edited>,
  ) {}

  of(fact: Fact): Promise<Fact | undefined> {
    return cached(this.found, fact, () => this.find(fact));
  }

  private async find(fact: Fact): Promise<Fact | undefined> {
    const edited = this.byOldPath.get(fact.path);
    const candidates =
      edited?.added.filter((other) => areAlike(fact, other) && other.name !== fact.name) ?? [];
    if (!edited || candidates.length === 0 || candidates.length > MAX_CANDIDATES) return undefined;
    const versions = await cached(this.versions, edited, () => this.read(edited.file));
    const successor = best(candidates, (added) => renameScore(fact, added, versions));
    if (!successor) return undefined;

    // Each must be the other's best match, or two old names would claim one new name.
    const olds = edited.removed.filter((other) => areAlike(fact, other));
    const predecessorOf = (added: Fact): Fact | undefined =>
      best(olds, (removed) => renameScore(removed, added, versions));
    const isRival = (other: Fact): boolean =>
      other.name !== successor.name &&
      (tookItsPlace(fact, other, versions) ||
        (isCopyOf(fact, other, versions) && (predecessorOf(other) ?? fact) === fact));
    return predecessorOf(successor) === fact && !candidates.some(isRival) ? successor : undefined;
  }

  private async read(file: ChangedFile): Promise<Versions> {
    const [{ before, after } = { before: '', after: '' }] = await this.change.texts([file]);
    return { before: splitLines(before), after: splitLines(after), hunks: hunksBetween(before, after) };
  }
}

function areAlike(a: Fact, b: Fact): boolean {
  const isShort = ({ name }: Fact): boolean => /^-[^-]$/.test(name);
  return (
    a.kind === b.kind && a.role === b.role && a.owner.join() === b.owner.join() && isShort(a) === isShort(b)
  );
}

/** The one with the highest score above zero, unless it is tied. */
function best(facts: readonly Fact[], scoreOf: (fact: Fact) => number): Fact | undefined {
  const scored = facts.map((fact) => ({ fact, score: scoreOf(fact) }));
  const top = scored.reduce((highest, { score }) => Math.max(highest, score), 0);
  return top > 0 ? only(scored.filter(({ score }) => score > top - MARGIN))?.fact : undefined;
}
