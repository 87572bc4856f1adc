import { wordsOf } from './strings.js';

/** The same for `max_size`, `maxSize`, `MAX_SIZE` and `--max-size`. */
export function plainName(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** No one would write it by chance: it joins several words, or is marked as a name. */
export function isDistinctive(name: string): boolean {
  const words = wordsOf(name);
  return name.length >= 5 && !/^__\w+__$/.test(name) && (words.length > 1 || name.startsWith('_'));
}

/** The ways that code may spell a name that a framework derives from it. */
export function spellingsOf(name: string): string[] {
  const words = wordsOf(name);
  const pascal = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  const camel = pascal.charAt(0).toLowerCase() + pascal.slice(1);
  return [...new Set([name.replace(/^-+/, ''), words.join('_'), words.join('-'), camel, pascal])].filter(
    Boolean,
  );
}
