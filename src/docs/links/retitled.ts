import { only } from '../../text/collections.js';
import { likeness, wordsOf } from '../../text/strings.js';
import { anchorsOf, type Heading } from './anchors.js';
import type { Page } from '../page.js';

export interface Retitling {
  heading: Heading;
  /** The section is plainly the same one, and not another that took its place. */
  isCertain: boolean;
}

/** The heading that an older version's heading has become, judged by its section's text and its place. */
export function retitledAs(lost: Heading, oldPage: Page, page: Page): Retitling | undefined {
  const [before, after] = [anchorsOf(oldPage).headings, anchorsOf(page).headings];
  const oldTitles = new Set(before.map(({ title }) => title));
  const candidates = after.filter(({ title }) => title === lost.title || !oldTitles.has(title));
  const oldBody = bodyWords(oldPage, lost);
  const resemblance = (heading: Heading): number => likeness(oldBody, bodyWords(page, heading));

  const inPlace = candidates.find((heading) => sharesPlace(before, lost, after, heading));
  if (inPlace) {
    const sharesTitle = likeness(wordsOf(lost.title), wordsOf(inPlace.title)) >= 0.3;
    if (resemblance(inPlace) >= (sharesTitle ? 0.25 : 0.5)) return { heading: inPlace, isCertain: true };
  }
  const sameText =
    oldBody.size >= 3 ? only(candidates.filter((heading) => resemblance(heading) >= 0.7)) : undefined;
  if (sameText) return { heading: sameText, isCertain: true };
  const isRelated =
    inPlace && wordsOf(inPlace.title).some((word) => word.length > 3 && wordsOf(lost.title).includes(word));
  return isRelated ? { heading: inPlace, isCertain: false } : undefined;
}

/** Both stand at the same distance from the nearest unchanged headings above and below. */
function sharesPlace(before: Heading[], lost: Heading, after: Heading[], heading: Heading): boolean {
  const place = (headings: Heading[], index: number, others: Heading[]): string => {
    const isKept = ({ title }: Heading): boolean => others.some((other) => other.title === title);
    const above = headings.slice(0, index).findLastIndex(isKept);
    const below = headings.slice(index + 1).findIndex(isKept);
    return JSON.stringify([
      headings[above]?.title,
      index - above,
      below < 0 ? headings.length - index : below,
    ]);
  };
  return place(before, before.indexOf(lost), after) === place(after, after.indexOf(heading), before);
}

function bodyWords(page: Page, { passage }: Heading): Set<string> {
  return new Set(wordsOf(page.slice(page.bodyOf(passage))));
}
