import type { FileFact } from '../../model/fact.js';
import type { Grammar, SyntaxNode } from '../syntax.js';
import { readGo } from './go.js';
import { readJavaScript } from './javascript/module.js';
import { readPython } from './python.js';
import { Scope } from './scope.js';

const READERS: Partial<Record<Grammar, (root: SyntaxNode, scope: Scope) => void>> = {
  go: readGo,
  javascript: readJavaScript,
  python: readPython,
  tsx: readJavaScript,
  typescript: readJavaScript,
};

/** The symbols and parameters that a file declares, by line. */
export function declarationsIn(root: SyntaxNode, grammar: Grammar): FileFact[] {
  const scope = new Scope();
  READERS[grammar]?.(root, scope);
  return scope.facts();
}
