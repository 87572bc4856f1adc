// The words by which a doc section and a piece of code are found to be about the same thing.
import { withoutExtension } from '../text/paths.js';
import { wordsOf } from '../text/strings.js';
import type { CodeExcerpt } from './excerpts.js';

export type Weights = Map<string, number>;

const NAME = /\d+(?:\.\d+)+|[\p{L}\p{N}]+(?:[-_]+[\p{L}\p{N}]+)*/gu;
const FILLER = new Set(
  `a an and any are as at be but by can do for from has have if in into is it its may no not of on or so than that the
  then there this to was we when which will with you your
  async await bool class const def elif else err export false fn func function import let mut new nil none null
  pub return self src lib static str string true undefined var void`.split(/\s+/),
);

/** How much a term says about what the docs may now get wrong, by what the change did to it. */
const WEIGHTS = {
  gone: 1,
  removed: 0.8,
  added: 0.55,
  kept: 0.45,
  declaration: 0.5,
  path: 0.45,
  nearby: 0.25,
};

/** Names whole and word by word, so that `maxRetries` meets `--max-retries` and "retry". */
export function termsOf(text: string): string[] {
  return (text.match(NAME) ?? []).flatMap((name) => {
    if (/^[\d.]+$/.test(name)) return [...new Set([name, name.split('.').slice(0, 2).join('.')])];
    const words = wordsOf(name);
    const parts = words.filter((word) => !FILLER.has(word)).map(singular);
    return words.length > 1 ? [words.join('_'), ...parts] : parts;
  });
}

function singular(word: string): string {
  return word.replace(/(?<=..)ies$/, 'y').replace(/(?<=..[^su])s$/, '');
}

/** The terms of each hunk. What a change took away counts most, since that is what a stale doc still says. */
export function changeWeights(excerpts: readonly CodeExcerpt[]): Map<CodeExcerpt, Weights> {
  const marked = ({ lines }: CodeExcerpt, wanted: string): string[] =>
    lines.flatMap(({ mark, text }) => (mark === wanted ? termsOf(text) : []));
  const stillThere = new Set(
    excerpts.flatMap((excerpt) => [...marked(excerpt, '+'), ...marked(excerpt, ' ')]),
  );
  return new Map(
    excerpts.map((excerpt) => {
      const weights: Weights = new Map();
      const weigh = (terms: Iterable<string>, weightOf: (term: string) => number): void => {
        for (const term of terms) weights.set(term, Math.max(weights.get(term) ?? 0, weightOf(term)));
      };
      const [removed, added] = [new Set(marked(excerpt, '-')), new Set(marked(excerpt, '+'))];
      weigh(marked(excerpt, ' '), () => WEIGHTS.nearby);
      weigh(termsOf(withoutExtension(excerpt.path)), () => WEIGHTS.path);
      weigh(excerpt.declarations.flatMap(termsOf), () => WEIGHTS.declaration);
      weigh(added, (term) => (removed.has(term) ? WEIGHTS.kept : WEIGHTS.added));
      weigh(removed, (term) => (added.has(term) ? 0 : stillThere.has(term) ? WEIGHTS.removed : WEIGHTS.gone));
      return [excerpt, weights];
    }),
  );
}

/** The terms of each piece of code, weighted by how few other pieces have them. */
export function sourceWeights(excerpts: readonly CodeExcerpt[]): Map<CodeExcerpt, Weights> {
  const terms = excerpts.map(
    ({ path, lines }) => new Set([path, ...lines.map(({ text }) => text)].flatMap(termsOf)),
  );
  const rarity = rarities(terms);
  return new Map(
    excerpts.map((excerpt, index) => [
      excerpt,
      // Leaving out the commonest terms keeps the cost of matching in step with the size of the code.
      new Map(
        [...(terms[index] ?? [])]
          .map((term) => [term, rarity.get(term) ?? 0] as const)
          .filter(([, weight]) => weight > 0.4),
      ),
    ]),
  );
}

/** Inverse document frequency, scaled so that a term of one text alone has 1 however many texts there are. */
export function rarities(texts: readonly Iterable<string>[]): Weights {
  const counts: Weights = new Map();
  for (const terms of texts) for (const term of terms) counts.set(term, (counts.get(term) ?? 0) + 1);
  // A few texts say little about what is common.
  const total = texts.length + 20;
  return new Map([...counts].map(([term, count]) => [term, Math.log(total / count) / Math.log(total)]));
}
