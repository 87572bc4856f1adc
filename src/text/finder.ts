import { cached, groupBy, unique } from './collections.js';
import { escapeRegExp } from './strings.js';

// One expression is fastest for a few strings. Past this many, looking up each word is.
const MAX_ALTERNATIVES = 64;
const WORD = /[a-z0-9]+/gi;

/** Finds any of many strings in a text, whatever their case, where they do not stand inside a longer word. */
export class Finder {
  private readonly expression?: RegExp;
  /** The strings as they were given, by their lower case. */
  private readonly given: Map<string, string[]>;
  /** By the longest word of each string: the string, and where that word starts in it. */
  private readonly byWord = new Map<string, [string, number][]>();
  private readonly wordless: string[] = [];

  constructor(strings: Iterable<string>) {
    this.given = groupBy(unique(strings).filter(Boolean), (text) => text.toLowerCase());
    for (const text of this.given.keys()) {
      const [longest] = [...text.matchAll(WORD)].sort((a, b) => b[0].length - a[0].length);
      if (longest) cached(this.byWord, longest[0], () => []).push([text, longest.index]);
      else this.wordless.push(text);
    }
    const alternatives = (this.isLarge ? this.wordless : [...this.given.keys()]).map(
      (text) =>
        `${/^[a-z0-9]/.test(text) ? '(?<![a-z0-9])' : ''}${escapeRegExp(text)}${/[a-z0-9]$/.test(text) ? '(?![a-z0-9])' : ''}`,
    );
    if (alternatives.length > 0) this.expression = new RegExp(alternatives.join('|'), 'gi');
  }

  get isEmpty(): boolean {
    return this.given.size === 0;
  }

  /** An offset inside each occurrence. */
  offsets(text: string): number[] {
    const offsets = this.expression ? Array.from(text.matchAll(this.expression), ({ index }) => index) : [];
    return this.isLarge ? [...offsets, ...this.byWords(text).map(([, index]) => index)] : offsets;
  }

  /** The strings that occur in a text, as they were given. */
  stringsIn(text: string): string[] {
    const lower = this.wordless.length > 0 ? text.toLowerCase() : '';
    const found = [
      ...this.byWords(text).map(([whole]) => whole),
      ...this.wordless.filter((whole) => lower.includes(whole)),
    ];
    return unique(found).flatMap((whole) => this.given.get(whole) ?? []);
  }

  private get isLarge(): boolean {
    return this.given.size > MAX_ALTERNATIVES;
  }

  private byWords(text: string): [string, number][] {
    const found: [string, number][] = [];
    for (const { 0: word, index } of text.matchAll(WORD)) {
      for (const [whole, at] of this.byWord.get(word.toLowerCase()) ?? []) {
        if (text.slice(index - at, index - at + whole.length).toLowerCase() === whole)
          found.push([whole, index]);
      }
    }
    return found;
  }
}
