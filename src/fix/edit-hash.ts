import type { Fix } from '../model/finding.js';
import { hashOf } from '../text/hash.js';

/** Names an edit by the words that it changes, wherever they are on the page and however much is quoted around them. */
export function editHash(fix: Pick<Fix, 'path' | 'old' | 'new'>): string {
  const [before = [], after = []] = [fix.old, fix.new].map((text): string[] => text.match(/\w+|\S/g) ?? []);
  for (const end of [0, -1]) {
    while (before.length > 0 && before.at(end) === after.at(end)) {
      before.splice(end, 1);
      after.splice(end, 1);
    }
  }
  return hashOf(JSON.stringify([fix.path, before, after]), 12);
}
