import type { FileFact } from '../../model/fact.js';
import type { Grammar, SyntaxNode } from '../syntax.js';
import { readBash } from './bash.js';
import { readCSharp } from './c-sharp.js';
import { readCpp } from './cpp.js';
import { readGo } from './go.js';
import { readJava } from './java.js';
import { readJavaScript } from './javascript/module.js';
import { readPhp } from './php.js';
import { readPython } from './python.js';
import { readRuby } from './ruby.js';
import { readRust } from './rust.js';
import { Scope } from './scope.js';

const READERS: Record<Grammar, (root: SyntaxNode, scope: Scope) => void> = {
  bash: readBash,
  'c-sharp': readCSharp,
  cpp: readCpp,
  go: readGo,
  java: readJava,
  javascript: readJavaScript,
  php: readPhp,
  python: readPython,
  ruby: readRuby,
  rust: readRust,
  tsx: readJavaScript,
  typescript: readJavaScript,
};

/** The symbols and parameters that a file declares, by line. */
export function declarationsIn(root: SyntaxNode, grammar: Grammar): FileFact[] {
  const scope = new Scope();
  READERS[grammar](root, scope);
  return scope.facts();
}
