import { homedir } from 'node:os';
import type { SyntaxNode } from '../../code/syntax.js';

export type Variables = Record<string, string | undefined>;

/** One argument of a command, without its quotes. */
export interface Word {
  text: string;
  /** False when only running the shell would tell. Those parts of `text` are then as written. */
  isKnown: boolean;
}

export function wordOf(node: SyntaxNode, variables: Variables): Word {
  const word = evaluate(node, variables);
  if (/^~(\/|$)/.test(node.text)) return { ...word, text: homedir() + word.text.slice(1) };
  const hasBraces = /\{.*(,|\.\.).*\}/.test(node.text.replace(/"[^"]*"|'[^']*'/g, ''));
  return hasBraces ? { ...word, isKnown: false } : word;
}

function evaluate(node: SyntaxNode, variables: Variables, isQuoted = false): Word {
  const known = (text: string): Word => ({ text, isKnown: true });
  switch (node.type) {
    case 'word':
    case 'number':
      return known(node.text.replace(/\\(.)/g, '$1'));
    case 'raw_string':
      return known(node.text.slice(1, -1));
    case 'string_content':
      return known(node.text.replace(/\\([$`"\\])/g, '$1'));
    case 'string':
    case 'concatenation':
    case 'command_name':
      return joinParts(node, variables);
    case 'simple_expansion':
    case 'expansion': {
      const value = variables[node.text.replace(/^\$\{?|\}$/g, '')];
      // Outside quotes the shell would split the value at its spaces.
      if (typeof value === 'string' && (isQuoted || !/\s/.test(value))) return known(value);
    }
  }
  return { text: node.text, isKnown: false };
}

function joinParts(node: SyntaxNode, variables: Variables): Word {
  const isQuoted = node.type === 'string';
  const word = { text: '', isKnown: true };
  let at = Number(isQuoted);
  // The line breaks in a string lie between its parts.
  for (const child of node.namedChildren) {
    const part = evaluate(child, variables, isQuoted);
    word.text += node.text.slice(at, child.startIndex - node.startIndex) + part.text;
    word.isKnown &&= part.isKnown;
    at = child.endIndex - node.startIndex;
  }
  return { ...word, text: word.text + node.text.slice(at, isQuoted ? -1 : undefined) };
}
