import type { FileFact } from '../model/fact.js';
import { baseName } from '../text/paths.js';
import { isCompletionScript, looksGenerated, roleOfPath } from './file-roles.js';
import { grammarOfFile } from './grammars.js';
import { isKnownManifest, isManifest, manifestFacts } from './manifests/index.js';
import { isOtherLanguage, tokensIn } from './tokens.js';

/** By its name, the file may be a program. One with no extension may be a script. */
export function mayBeProgram(path: string): boolean {
  const isScript =
    /(^|\/)(bin|scripts?|tools|hack|exe|libexec)\//.test(path) && !baseName(path).includes('.');
  return grammarOfFile(path) !== undefined || isOtherLanguage(path) || isScript;
}

/** Tests, examples, and vendored or generated code declare nothing that the docs may rely on. */
export function mayHaveFacts(path: string): boolean {
  return (mayBeProgram(path) || isManifest(path)) && roleOfPath(path) === 'source';
}

/** Code that someone here wrote, tests and examples included. A doc may cite its lines. */
export function isHandWritten(path: string): boolean {
  return (
    mayHaveFacts(path) ||
    (grammarOfFile(path) !== undefined && ['test', 'example'].includes(roleOfPath(path)))
  );
}

export async function readFacts(path: string, text: string): Promise<FileFact[]> {
  const facts = await allFactsIn(path, text);
  // A completion script has functions of its own, and only repeats the options that a program has.
  return isCompletionScript(path) ? facts.filter(({ kind }) => kind === 'symbol') : facts;
}

async function allFactsIn(path: string, text: string): Promise<FileFact[]> {
  // A manifest on one line is still the project's own.
  if (looksGenerated(text) && !isKnownManifest(path)) return [];
  const facts = await manifestFacts(path, text);
  const grammar = grammarOfFile(path, text);
  if (!grammar) return isOtherLanguage(path) ? [...facts, ...tokensIn(path, text)] : facts;
  // Many changes touch no program, and need not wait for the readers to load.
  const { programFacts } = await import('./program.js');
  return [...facts, ...(await programFacts(text, grammar))];
}
