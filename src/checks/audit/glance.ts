// Guesses from the text of a source file alone. They only decide what is worth parsing.
import { escapeRegExp } from '../../text/strings.js';

const MODIFIERS =
  /(?:(?:async|def|fn|func|function|get|set|static|pub|public|protected|readonly|override|abstract|virtual|final|const|let|var|val|export|class|type|interface|enum|struct)\b[^\n=;(]*?|func \([^)]*\) |[\w<>[\]?]+ +)?/
    .source;
const LITERAL = /-?\d[\d_.]*|[tT]rue|[fF]alse|"[^"\n]*"|'[^'\n]*'|\[[^[\]\n]*\]|[A-Z][A-Z\d_]{3,}/.source;

/** Matches where a name seems to be declared as a member. */
export function memberDeclaration(name: string): RegExp {
  const written = escapeRegExp(name);
  return new RegExp(
    `^[ \\t]*${MODIFIERS}\\*?\\b${written}\\b(?:\\??\\s*[(:=<{;,]|[ \\t]+[\\w*[]|$)|\\.${written}\\s*(?::[^=\\n]+)?=[^=]`,
    'gm',
  );
}

/** Matches where a name seems to be a parameter of this function, or of a constructor. */
export function parameterDeclaration(name: string, callee: string): RegExp {
  const start = `(?:(?:def|function|fn|func) +${escapeRegExp(callee)}|def __init__|constructor|def initialize)\\s*\\(`;
  return new RegExp(`${start}(?:[^()]|\\([^()]*\\)){0,4000}?\\b${escapeRegExp(name)}\\b`, 'g');
}

/** From a top-level declaration of this name to the next top-level declaration of anything. */
export function bodyOf(owner: string, code: string): string {
  const start = code.search(
    new RegExp(
      `\\b(?:class|struct|interface|trait|enum|type|record|def|function)\\s+${escapeRegExp(owner)}\\b`,
    ),
  );
  const rest = start < 0 ? '' : code.slice(start);
  const next = rest.search(
    /\n(?:(?:export|public|pub|abstract|async|declare) +)*(?:class|struct|interface|trait|enum|type|record|def|function|func|impl) /,
  );
  return next < 0 ? rest : rest.slice(0, next);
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
