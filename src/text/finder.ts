import { cached, unique } from './collections.js';
import { escapeRegExp } from './strings.js';

// One expression is fastest for a few strings. Past this many, looking up each word is.
const MAX_ALTERNATIVES = 64;
const WORD = /[a-z0-9]+/gi;

/** Finds any of many strings in a text, whatever their case, where they do not stand inside a longer word. */
export class Finder {
  private readonly expression?: RegExp;
  /** By the longest word of each string: the string, and where that word starts in it. */
  private readonly byWord = new Map<string, [string, number][]>();

  constructor(strings: Iterable<string>) {
    const wanted = unique([...strings].map((text) => text.toLowerCase())).filter(Boolean);
    const alternatives: string[] = [];
    for (const text of wanted) {
      const [longest] = [...text.matchAll(WORD)].sort((a, b) => b[0].length - a[0].length);
      if (longest && wanted.length > MAX_ALTERNATIVES) {
        cached(this.byWord, longest[0], () => []).push([text, longest.index]);
      } else {
        const [before, after] = [/^[a-z0-9]/.test(text), /[a-z0-9]$/.test(text)];
        alternatives.push(
          `${before ? '(?<![a-z0-9])' : ''}${escapeRegExp(text)}${after ? '(?![a-z0-9])' : ''}`,
        );
      }
    }
    if (alternatives.length > 0) this.expression = new RegExp(alternatives.join('|'), 'gi');
  }

  get isEmpty(): boolean {
    return !this.expression && this.byWord.size === 0;
  }

  /** An offset inside each occurrence. */
  offsets(text: string): number[] {
    const offsets = this.expression ? Array.from(text.matchAll(this.expression), ({ index }) => index) : [];
    if (this.byWord.size === 0) return offsets;
    for (const { 0: word, index } of text.matchAll(WORD)) {
      const isWanted = this.byWord
        .get(word.toLowerCase())
        ?.some(([whole, at]) => text.slice(index - at, index - at + whole.length).toLowerCase() === whole);
      if (isWanted) offsets.push(index);
    }
    return offsets;
  }
}
