import type { FileFact } from '../../model/fact.js';
import { wordsOf } from '../../text/strings.js';
import type { Element } from './element.js';
import { spellingsIn } from './flag-spellings.js';
import type { Outline } from './outline.js';

const PASSES_ON =
  /^(exec\w*|spawn|fork|popen|system|subprocess|run|call|output|command|cmd|git|shell|process|push|unshift|append|extend|insert|concat|args?|property)$/;
const INSPECTS = /^(has|is|get|parse|find|contains|includes?|index|starts|strip|eq|equals)$/;
const DECLARES = /flag|opt|switch|cmp|compare|match|prefix|^(Some|Ok|of|asList|vec)$/i;
const ARGUMENT_LIST = /(args|argv|arguments|cmd|command)$/i;

/** Strings that are exactly flags, which a hand-written parser compares its arguments with. */
export function plainFlagsIn(outline: Outline): FileFact[] {
  return outline.all('string').flatMap((literal) => {
    if (!outline.text.slice(literal.start, literal.start + 3).includes('-')) return [];
    const names = spellingsIn(literal.string);
    if (names.length === 0 || isForAnotherProgram(literal)) return [];
    return names.map((name) => ({ ...literal.fact('flag', name), computed: true }));
  });
}

function isForAnotherProgram(literal: Element): boolean {
  for (let outer = literal.parent; outer && outer.kind !== 'function'; outer = outer.parent) {
    if (outer.kind === 'binding' || outer.kind === 'pair') {
      if (ARGUMENT_LIST.test(outer.name)) return true;
    } else if (outer.kind === 'collection') {
      if (/^[\w./]/.test(outer.items[0]?.string ?? '') && !/^help$/.test(outer.items[0]?.string ?? ''))
        return true;
    } else if (outer.kind === 'call') {
      const words = wordsOf(outer.name);
      if (INSPECTS.test(words[0] ?? '') && !words.includes('property')) return false;
      if (outer.receiver === 'subprocess' || words.some((word) => PASSES_ON.test(word))) return true;
      // An unknown function that is given a flag and no description most likely runs something.
      const isDescribed = outer.args.some(({ string = '' }) => /[a-z] [a-z]/i.test(string));
      if (outer === literal.parent && !isDescribed && !DECLARES.test(outer.name)) return true;
    }
  }
  return false;
}
