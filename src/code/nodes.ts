import type { FileFact } from '../model/fact.js';
import type { SyntaxNode } from './syntax.js';

const STRING_TYPE = /^(\w+_)?string(_literal)?$|^(char|character|rune)_literal$|^simple_symbol$/;
const QUOTED = /^(?:[a-zA-Z]{0,2}|@)(#*)("""|'''|["'`])([^]*)\2\1$/;
const INTERPOLATION = /interpolation|substitution|expansion|variable_name/;
const SCALAR = /^([-+]?\.?\d[\w.]*|true|false|null|nil|none|nullptr|undefined)$/i;
const MAX_VALUE_LENGTH = 200;

/** The lines of a fact: from the one with its name to the last of its declaration. */
export function linesOf(
  name: SyntaxNode,
  declaration: SyntaxNode = name,
): Pick<FileFact, 'line' | 'endLine'> {
  const line = name.startPosition.row + 1;
  return { line, endLine: Math.max(line, declaration.endPosition.row + 1) };
}

/** The text between the quotes of a string literal with nothing interpolated, in any language. */
export function stringOf(node: SyntaxNode | null | undefined): string | undefined {
  if (!node || !STRING_TYPE.test(node.type)) return undefined;
  if (node.type === 'simple_symbol') return node.text.slice(1);
  if (node.namedChildren.some((child) => INTERPOLATION.test(child.type))) return undefined;
  return QUOTED.exec(node.text)?.[3];
}

/** The `value` of a fact that this expression initialises. Long and multi-line ones are left out. */
export function valueOf(node: SyntaxNode | null | undefined): Pick<FileFact, 'value' | 'computed'> {
  if (!node || node.endIndex - node.startIndex > MAX_VALUE_LENGTH) return {};
  const { text } = node;
  if (text.includes('\n')) return {};
  const string = stringOf(node);
  if (string !== undefined) return { value: string };
  return SCALAR.test(text) ? { value: text } : { value: text, computed: true };
}
