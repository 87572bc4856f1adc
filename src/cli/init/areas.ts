// Turns ties into areas, and turns on as many as the recent history shows to be quiet.
import { groupBy, unique } from '../../text/collections.js';
import { compare } from '../../text/strings.js';
import { strengthOf, type Commit, type Tie } from './ties.js';

export interface ProposedArea {
  /** The doc that it is about comes first. The others describe some of the same code. */
  docs: string[];
  /** One for each file of the area, to the first doc. */
  ties: Tie[];
  /** How many of the replayed commits would have been flagged. */
  firings: number;
  isOn: boolean;
}

/** A cited path has this strength, and so do two declared names. */
const MIN_STRENGTH = 3;
const MAX_DOCS = 4;
/** Half of the one in ten that teams put up with, since the future is noisier than the past it was fitted to. */
const NOISE_BUDGET = 0.05;
/** The budget holds for the latest commits as well as for all. */
const LATEST = 100;
/** A shorter history has the budget of one this long. */
const MIN_COMMITS = 20;

/** `commits` is newest first. */
export function proposeAreas(
  ties: readonly Tie[],
  commits: readonly Commit[],
): { areas: ProposedArea[]; firings: number } {
  const strong = ties
    .filter((tie) => strengthOf(tie) >= MIN_STRENGTH)
    .sort((a, b) => strengthOf(b) - strengthOf(a) || compare(a.doc, b.doc) || compare(a.file, b.file));
  const byFile = groupBy(strong, ({ file }) => file);
  const best = [...byFile.values()].flatMap((group) => group.slice(0, 1));
  const docsOf = new Map(
    Array.from(
      groupBy(best, ({ doc }) => doc),
      ([doc, group]) => {
        const files = new Set(group.map(({ file }) => file));
        const others = strong.filter(({ file }) => files.has(file)).map((tie) => tie.doc);
        return [doc, unique([doc, ...others]).slice(0, MAX_DOCS)];
      },
    ),
  );
  const firingsOf = ({ file, doc }: Tie): number[] =>
    commits.flatMap((commit, age) =>
      commit.has(file) && !docsOf.get(doc)?.some((path) => commit.has(path)) ? [age] : [],
    );

  const quiet = withinBudget(best, firingsOf, commits.length);
  const areas = [...docsOf].flatMap(([doc, docs]) =>
    [true, false].map((isOn) => {
      const own = best.filter((tie) => tie.doc === doc && quiet.has(tie) === isOn);
      return { docs, ties: own, firings: unique(own.flatMap(firingsOf)).length, isOn };
    }),
  );
  return {
    areas: areas.filter((area) => area.ties.length > 0),
    firings: unique([...quiet].flatMap(firingsOf)).length,
  };
}

/** Takes the files with the most evidence for each firing first, for as long as the noise allows. */
function withinBudget(ties: readonly Tie[], firingsOf: (tie: Tie) => number[], commits: number): Set<Tie> {
  const fits = (ages: readonly number[]): boolean =>
    [Math.min(LATEST, commits), commits].every(
      (span) => ages.filter((age) => age < span).length <= NOISE_BUDGET * Math.max(span, MIN_COMMITS),
    );
  const ranked = ties
    .map((tie) => ({ tie, ages: firingsOf(tie) }))
    .sort((a, b) => strengthOf(b.tie) / (b.ages.length + 1) - strengthOf(a.tie) / (a.ages.length + 1));
  const chosen = new Set<Tie>();
  let flagged: number[] = [];
  for (const { tie, ages } of ranked) {
    const all = unique([...flagged, ...ages]);
    if (!fits(all)) continue;
    flagged = all;
    chosen.add(tie);
  }
  return chosen;
}
