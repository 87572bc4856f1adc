import { isDeepStrictEqual } from 'node:util';
import { UnreadableError } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import { extensionOf } from '../text/paths.js';
import { canonicalForm } from './canonical-form.js';
import { grammarOfFile } from './grammars.js';
import { type Grammar, parserFor } from './syntax.js';

const DATA_READERS = new Map<string, (text: string) => unknown>([
  ['json', (text): unknown => JSON.parse(text)],
  ['toml', async (text) => (await import('smol-toml')).parse(text)],
  ['yaml', readYaml],
  ['yml', readYaml],
]);

/** Whether two versions of a file differ only in comments, docstrings or formatting. */
export async function differsOnlyInTrivia(path: string, before: string, after: string): Promise<boolean> {
  const [a, b] = [withPlainLineEnds(before), withPlainLineEnds(after)];
  if (a === b) return true;
  if (Math.max(a.length, b.length) > LIMITS.comparedLength) return false;
  const grammar = grammarOfFile(path, b);
  if (grammar) return !startsToDifferInCode(a, b) && (await isSameCode(grammar, a, b));
  return (await isSameData(path, a, b)) ?? withoutBlanks(a) === withoutBlanks(b);
}

function withPlainLineEnds(text: string): string {
  return text.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
}

function withoutBlanks(text: string): string {
  return text
    .split('\n')
    .map((line) => line.trimEnd())
    .filter(Boolean)
    .join('\n');
}

/** Settles most real changes without a parser: the first difference is in a word that no comment holds. */
function startsToDifferInCode(a: string, b: string): boolean {
  let at = 0;
  while (a[at] === b[at]) at++;
  return (
    [a, b].every((text) => /^\s*\w(?!["'])/.test(text.slice(at)) && !mayBeInComment(text.slice(0, at))) &&
    nextWord(a, at) !== nextWord(b, at)
  );
}

function nextWord(text: string, at: number): string | undefined {
  return /\w+/.exec(text.slice(at))?.[0];
}

function mayBeInComment(start: string): boolean {
  const line = start.slice(start.lastIndexOf('\n') + 1);
  const isOpen = (opening: string, closing: string): boolean =>
    start.lastIndexOf(opening) > start.lastIndexOf(closing);
  const isInQuotes = (quotes: string): boolean => start.split(quotes).length % 2 === 0;
  return (
    /\/\/|#|^\s*["']/.test(line) ||
    isOpen('/*', '*/') ||
    isOpen('=begin', '=end') ||
    isInQuotes('"""') ||
    isInQuotes("'''")
  );
}

async function isSameCode(grammar: Grammar, a: string, b: string): Promise<boolean> {
  const parse = await parserFor(grammar);
  // Where Python does not parse, its tree does not show what the indentation means.
  const formOf = (text: string): string =>
    parse(text, (root) =>
      grammar === 'python' && root.hasError ? withoutBlanks(text) : canonicalForm(root, text, grammar),
    );
  try {
    return formOf(a) === formOf(b);
  } catch (error) {
    if (error instanceof UnreadableError) return false;
    throw error;
  }
}

/** Undefined when the file is no data file or does not parse. */
async function isSameData(path: string, a: string, b: string): Promise<boolean | undefined> {
  const read = DATA_READERS.get(extensionOf(path));
  try {
    return read && isDeepStrictEqual(await read(a), await read(b));
  } catch {
    return undefined;
  }
}

async function readYaml(text: string): Promise<unknown> {
  return (await import('./manifests/formats/yaml-syntax.js')).dataIn(text);
}
