import type { Change, ChangedFile } from '../git/change.js';
import type { Fact } from '../model/fact.js';
import { cached, only } from '../text/collections.js';
import { hunksBetween, type Hunk } from '../text/hunks.js';
import { splitLines } from '../text/lines.js';
import { escapeRegExp, likelyMeant, likeness, wordsOf } from '../text/strings.js';

interface Edited {
  file: ChangedFile;
  removed: Fact[];
  added: Fact[];
}

interface Versions {
  before: string[];
  after: string[];
  hunks: Hunk[];
}

/** Finds what a removed fact was renamed to. It guesses nothing: the two must differ in little but the name. */
export class Successors {
  private readonly versions = new Map<Edited, Promise<Versions>>();

  constructor(
    private readonly change: Change,
    private readonly byOldPath: ReadonlyMap<string, Edited>,
  ) {}

  async of(fact: Fact): Promise<Fact | undefined> {
    const edited = this.byOldPath.get(fact.path);
    if (!edited) return undefined;
    const versions = await cached(this.versions, edited, () => this.read(edited.file));
    const best = (one: Fact, others: readonly Fact[], score: (other: Fact) => number): Fact | undefined => {
      const scored = others
        .filter((other) => areAlike(one, other))
        .map((other) => ({ other, score: score(other) }));
      const top = scored.reduce((highest, { score }) => Math.max(highest, score), 0);
      return top > 0 ? only(scored.filter(({ score }) => score > top - 0.05))?.other : undefined;
    };
    const successor = best(fact, edited.added, (added) => renameScore(fact, added, versions));
    if (
      edited.added.some(
        (other) =>
          other.name !== successor?.name && areAlike(fact, other) && tookItsPlace(fact, other, versions),
      )
    )
      return undefined;
    // Each must be the other's best match, or two old names would claim one new name.
    const predecessor =
      successor && best(successor, edited.removed, (removed) => renameScore(removed, successor, versions));
    return predecessor?.name === fact.name && predecessor.line === fact.line ? successor : undefined;
  }

  private async read(file: ChangedFile): Promise<Versions> {
    const [{ before, after } = { before: '', after: '' }] = await this.change.texts([file]);
    return { before: splitLines(before), after: splitLines(after), hunks: hunksBetween(before, after) };
  }
}

const CERTAIN = 10;

function areAlike(a: Fact, b: Fact): boolean {
  const isShort = ({ name }: Fact): boolean => /^-[^-]$/.test(name);
  return (
    a.kind === b.kind &&
    a.role === b.role &&
    a.name !== b.name &&
    a.owner.join() === b.owner.join() &&
    isShort(a) === isShort(b)
  );
}

/** Some line differs only by this name, so the old one was split in two, or the best match is not the only one. */
function tookItsPlace({ name }: Fact, added: Fact, { hunks }: Versions): boolean {
  return hunks.some(({ removed, added: lines }) =>
    removed.some((line, index) => line.includes(name) && line.replaceAll(name, added.name) === lines[index]),
  );
}

/** Zero unless `added` is plausibly `removed` under a new name; the higher, the more so. */
function renameScore(removed: Fact, added: Fact, { before, after, hunks }: Versions): number {
  if (added.role === 'export' && added.bases?.includes(removed.name)) return CERTAIN;
  const hunk = hunks.find(
    ({ oldLine, removed: lines }) => oldLine <= removed.line && removed.line < oldLine + lines.length,
  );
  const isInPlace =
    hunk !== undefined && hunk.newLine <= added.line && added.line < hunk.newLine + hunk.added.length;
  const [oldText, newText] = [textOf(removed, before), textOf(added, after)];
  const names = likeness(wordsOf(removed.name), wordsOf(added.name));
  const bodies = likeness(tokensOf(oldText), tokensOf(newText));
  const isSubstantial = tokensOf(oldText).length >= 12;
  if (!isInPlace) return isSubstantial && bodies >= 0.95 && names > 0 ? bodies + names : 0;

  const isSameLine =
    oldText.split('\n')[0] === newText.split('\n')[0] ||
    before[removed.line - 1]?.replaceAll(removed.name, added.name) === after[added.line - 1];
  const isLoneEdit =
    hunk.removed.length === hunk.added.length && removed.line - hunk.oldLine === added.line - hunk.newLine;
  const isRespelling = likelyMeant(removed.name, [added.name]) !== undefined;
  if (added.role === 'export' && !isSameLine) return 0;
  // With nothing alike in the names, the lines around must show that it is the same thing.
  const nearby = (lines: string[], at: number, fact: Fact): string[] =>
    tokensOf(withoutName(lines.slice(Math.max(0, at - 2), at + 4), fact.name));
  const isSameAround =
    likeness(
      nearby(hunk.removed, removed.line - hunk.oldLine, removed),
      nearby(hunk.added, added.line - hunk.newLine, added),
    ) >= 0.75;
  const isRenamed =
    (isSameLine && bodies >= 0.75 && ((isLoneEdit && isSameAround) || isSubstantial || names > 0)) ||
    (bodies >= 0.75 && (isSubstantial || isLoneEdit) && (names > 0 || isRespelling)) ||
    (bodies >= 0.9 && isSubstantial) ||
    (isSameLine && isLoneEdit && (names >= 0.5 || isRespelling));
  return isRenamed ? bodies + names + Number(isSameLine) + Number(isLoneEdit) / 4 : 0;
}

function textOf({ name, line, endLine }: Fact, lines: readonly string[]): string {
  return withoutName(lines.slice(line - 1, Math.min(endLine, line + 200)), name);
}

/** Takes the name out, in whichever case and style it is written. */
function withoutName(lines: readonly string[], name: string): string {
  const words = wordsOf(name);
  const spelled = words.length > 0 ? words.join('[-_]?') : escapeRegExp(name);
  const text = lines.map((source) => source.trim().replace(/\s+/g, ' ')).join('\n');
  return text.replace(new RegExp(`(?<![a-z\\d])_*${spelled}(?![a-z\\d])`, 'gi'), '§');
}

function tokensOf(text: string): string[] {
  return text.match(/\w+|\S/g) ?? [];
}
