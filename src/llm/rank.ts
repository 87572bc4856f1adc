import { cached } from '../text/collections.js';
import { withoutExtension } from '../text/paths.js';
import type { CodeExcerpt } from './excerpts.js';
import type { Section } from './sections.js';
import { rarities, termsOf, type Weights } from './terms.js';

export interface Match {
  excerpt: CodeExcerpt;
  score: number;
}

/** Each further shared term counts this much less, so that one telling name beats many common words. */
const DECAY = 0.6;
const HEADING_BOOST = 1.3;
const NAME_BOOST = 1.3;
/** For the terms of the headings further up and of the page's name. */
const INHERITED = 0.7;

/** For each section, the code that shares terms with it, best first. */
export function matchSections(
  sections: readonly Section[],
  code: ReadonlyMap<CodeExcerpt, Weights>,
): Map<Section, Match[]> {
  const index = new Map<string, [CodeExcerpt, number][]>();
  for (const [excerpt, weights] of code)
    for (const [term, weight] of weights) cached(index, term, () => []).push([excerpt, weight]);
  const prominences = sections.map(prominenceOf);
  const rarity = rarities(prominences.map((terms) => terms.keys()));

  return new Map(
    sections.map((section, at) => {
      const shared = new Map<CodeExcerpt, number[]>();
      for (const [term, prominence] of prominences[at] ?? []) {
        const value = prominence * (rarity.get(term) ?? 0) * (/[_.]/.test(term) ? NAME_BOOST : 1);
        for (const [excerpt, weight] of index.get(term) ?? [])
          cached(shared, excerpt, () => []).push(value * weight);
      }
      const matches = [...shared].map(([excerpt, values]) => ({ excerpt, score: diminishing(values) }));
      return [section, matches.sort((a, b) => b.score - a.score).slice(0, 20)];
    }),
  );
}

/** How much a section is about each of its terms. Repeats add less and less, as in BM25. */
function prominenceOf(section: Section): Weights {
  const { page, headings } = section;
  const counts: Weights = new Map();
  for (const term of termsOf(page.slice(section))) counts.set(term, (counts.get(term) ?? 0) + 1);
  const weights: Weights = new Map(
    [withoutExtension(page.path), ...headings].flatMap(termsOf).map((term) => [term, INHERITED]),
  );
  for (const [term, count] of counts) weights.set(term, (count * 1.3) / (count + 0.3));
  for (const term of termsOf(headings.at(-1) ?? '')) weights.set(term, HEADING_BOOST);
  return weights;
}

function diminishing(values: number[]): number {
  return values.sort((a, b) => b - a).reduce((sum, value, rank) => sum + value * DECAY ** rank, 0);
}
