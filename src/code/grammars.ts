import { extensionOf } from '../text/paths.js';
import type { Grammar } from './syntax.js';

export const EXTENSIONS: Record<Grammar, readonly string[]> = {
  bash: ['sh', 'bash'],
  'c-sharp': ['cs'],
  cpp: ['c', 'h', 'cc', 'cpp', 'cxx', 'hh', 'hpp', 'hxx'],
  go: ['go'],
  java: ['java'],
  javascript: ['js', 'jsx', 'mjs', 'cjs'],
  php: ['php'],
  python: ['py', 'pyi'],
  ruby: ['rb', 'rake'],
  rust: ['rs'],
  tsx: ['tsx'],
  typescript: ['ts', 'mts', 'cts'],
};

const BY_EXTENSION = new Map(
  Object.entries(EXTENSIONS).flatMap(([grammar, extensions]) =>
    extensions.map((extension) => [extension, grammar as Grammar]),
  ),
);

const INTERPRETERS: readonly [RegExp, Grammar][] = [
  [/^#!.*\b(ba)?sh\b/, 'bash'],
  [/^#!.*\bnode\b/, 'javascript'],
  [/^#!.*\bpython/, 'python'],
  [/^#!.*\bruby\b/, 'ruby'],
  [/^#!.*\bphp\b/, 'php'],
];

const FENCE_NAMES = new Map<string, Grammar>([
  ['c#', 'c-sharp'],
  ['c++', 'cpp'],
  ['csharp', 'c-sharp'],
  ['golang', 'go'],
  ['node', 'javascript'],
  ['pycon', 'python'],
  ['python3', 'python'],
]);

/** By the extension or, for a file with none, by its `#!` line. */
export function grammarOfFile(path: string, text = ''): Grammar | undefined {
  const extension = extensionOf(path);
  return extension ? BY_EXTENSION.get(extension) : INTERPRETERS.find(([line]) => line.test(text))?.[1];
}

/** By the language that a code fence names, in lower case. */
export function grammarOfFence(language: string): Grammar | undefined {
  if (Object.hasOwn(EXTENSIONS, language)) return language as Grammar;
  return FENCE_NAMES.get(language) ?? BY_EXTENSION.get(language);
}

/** Grammars whose code can use each other's names are of one family. */
export function familyOf(grammar: Grammar): Grammar {
  return grammar === 'typescript' || grammar === 'tsx' ? 'javascript' : grammar;
}

export function familyOfFile(path: string): Grammar | undefined {
  const grammar = grammarOfFile(path);
  return grammar && familyOf(grammar);
}

export function isSameLanguage(a: string, b: string): boolean {
  return familyOfFile(a) === familyOfFile(b);
}

/** Its comments start with `#`, as they also do in nearly every manifest. */
export function hasHashComments(path: string): boolean {
  return ['python', 'ruby', 'bash', undefined].includes(familyOfFile(path));
}
