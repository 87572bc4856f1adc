// Guesses from the text of a source file alone. They only decide what is worth parsing.
import type { Span } from '../../text/lines.js';
import { escapeRegExp } from '../../text/strings.js';

const MEMBER_LEAD = /^\s*(func \([^)]*\) )?([\w<>[\]?*]+ +)*\*?$/;
const PLAIN_MEMBER =
  /\b(?:def|fn) (\w+)|\b(?:self|this)\.(\w+)[^=\n(]{0,60}=[^=]|^(?: {2}| {4}|\t)(?:\w+ )*(\w+)\??(?:[(<]|: [^,\n]+$)/gm;
const SIGNATURE = /(?:^(?:def|function) \w+|\bdef __init__|\bconstructor)\s*\(((?:[^()]|\([^()]*\))*)/g;
export const DECLARATION =
  /\b(?:class|struct|interface|trait|enum|type|record|def|function)\s+([A-Za-z_]\w*)/g;
const LITERAL = /-?\d[\d_.]*|[tT]rue|[fF]alse|"[^"\n]*"|'[^'\n]*'|\[[^[\]\n]*\]|[A-Z][A-Z\d_]{3,}/.source;

export type Declared = Record<'member' | 'parameter', Set<string>>;

/** The name at this span seems to be declared there as a member. */
export function declaresMember(code: string, { start, end }: Span): boolean {
  const before = code.slice(code.lastIndexOf('\n', start) + 1, start);
  const after = code.slice(end, end + 80);
  if (before.endsWith('.')) return /^\s*(:[^=\n]+)?=[^=]/.test(after);
  return (
    before.length < 120 &&
    MEMBER_LEAD.test(before) &&
    (/^(\??\s*[(=<;]|\??: (?!.*,\r?\n)|[ \t]+[\w*[])/.test(after) || /^[A-Z]/.test(code.charAt(start)))
  );
}

/** The name at this span seems to be a parameter of a constructor, or of the function `callee`. */
export function declaresParameter(code: string, { start }: Span, callee: string): boolean {
  const lead = code.slice(Math.max(0, start - 4000), start);
  // Goes back to the last parenthesis that is still open. A pattern is too slow for every old version of a file.
  let opening = lead.lastIndexOf('(');
  for (let end = lead.length; opening >= 0 && lead.slice(opening, end).includes(')');) {
    end = opening;
    opening = end === 0 ? -1 : lead.lastIndexOf('(', end - 1);
  }
  const opened = lead
    .slice(Math.max(0, opening - 80), Math.max(0, opening))
    .trimEnd()
    .split(/\W/)
    .at(-1);
  return [callee, '__init__', 'constructor', 'initialize'].includes(opened ?? '');
}

/**
 * For each top-level class or function, the names that it plainly declares: as methods, as fields,
 * or as parameters of itself or of a constructor.
 */
export function plainDeclarations(code: string): Map<string, Declared> {
  const starts = [...code.matchAll(DECLARATION)];
  const topLevel = starts.filter(({ index }) => !/\s/.test(code.charAt(code.lastIndexOf('\n', index) + 1)));
  const byOwner = new Map<string, Declared>();
  for (const [at, { 1: owner = '', index }] of topLevel.entries()) {
    const body = code.slice(index, topLevel[at + 1]?.index);
    const members = Array.from(
      body.matchAll(PLAIN_MEMBER),
      (match) => match[1] ?? match[2] ?? match[3] ?? '',
    );
    const parameters = Array.from(
      body.matchAll(SIGNATURE),
      ([, list = '']) => list.match(/\w+/g) ?? [],
    ).flat();
    byOwner.set(owner, { member: new Set(members), parameter: new Set(parameters) });
  }
  return byOwner;
}

/** The values that seem to be given to any of these names, without their quotes. */
export function valuesGivenTo(names: readonly string[], code: string): string[] {
  const name = `(?<![A-Za-z\\d])(?:${names.map(escapeRegExp).join('|')})(?![A-Za-z\\d])`;
  const assigned = `["'\\])]*\\s*(?:(?::[^=,\\n]{1,60})?=(?!=)|:|\\?\\?|\\|\\||["'],)\\s*(?:\\w+[(.])*`;
  const pattern = new RegExp(
    `${name}(?:${assigned}|[^;]{0,200}?[dD]efault\\w*[\\s"':=(]+|[^;\\n]{0,120}?["'], *(?=\\S+\\)))(${LITERAL})`,
    'g',
  );
  return Array.from(code.matchAll(pattern), ([, value = '']) => value.replace(/^["']|["']$/g, ''));
}
