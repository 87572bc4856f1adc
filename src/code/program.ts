import { pastLimit } from '../model/errors.js';
import type { FileFact } from '../model/fact.js';
import { LIMITS } from '../model/limits.js';
import { interfacesIn } from './interfaces/index.js';
import { declarationsIn } from './languages/index.js';
import { parserFor, type Grammar } from './syntax.js';

/** What a program declares and offers. */
export async function programFacts(text: string, grammar: Grammar): Promise<FileFact[]> {
  const parse = await parserFor(grammar);
  return parse(text, (root) => {
    // Reading a tree takes longer than parsing it, and cannot be interrupted.
    if (root.descendantCount > LIMITS.syntaxNodes)
      throw pastLimit('it has', LIMITS.syntaxNodes, 'syntax nodes');
    const facts = [...declarationsIn(root, grammar), ...interfacesIn(root, grammar)];
    return root.hasError ? facts.map((fact) => ({ ...fact, isFromFaultyFile: true })) : facts;
  });
}
