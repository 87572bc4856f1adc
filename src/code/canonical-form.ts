import { familyOf } from './grammars.js';
import type { Grammar, SyntaxNode } from './syntax.js';

/** Comments that a compiler, an interpreter or a bundler obeys. */
const DIRECTIVE =
  /^(#!|\/\/(go:|export |line | ?\+build )|\/\/\/ *<(reference|amd-)|# *(-\*-|(en)?coding[:=]|frozen_string_literal:))|@jsx|[#@]__(PURE|NO_SIDE_EFFECTS)__|\bwebpack[A-Z]\w+:|^(\/\/ *)?#(cgo|include) /m;
const TEXT =
  /^(string|(?!concatenated|chained|template)\w+_string|\w*string_literal|template_literal_type|regex|(heredoc|nowdoc)(_body)?|char(acter)?_literal)$/;
const GROUPING = /^(parenthesized_(expression|type)|import_from_statement|tuple|tuple_pattern|with_clause)$/;
const OPTIONAL_SEMICOLONS: readonly Grammar[] = ['bash', 'go', 'javascript', 'python', 'ruby'];

/** A file's tokens and how they nest, without comments and without what a formatter may change. */
export function canonicalForm(root: SyntaxNode, text: string, grammar: Grammar): string {
  const family = familyOf(grammar);

  function formOf(node: SyntaxNode): string {
    const { type } = node;
    const source = text.slice(node.startIndex, node.endIndex);
    if (type.endsWith('comment')) return DIRECTIVE.test(source) ? source.trim() : '';
    if (type === 'jsx_text') return source.trim().replace(/\s+/g, ' ');
    if (type === 'string_fragment') return JSON.stringify(source);
    if (TEXT.test(type)) return JSON.stringify(withOneQuoteStyle(source, family));
    if (family === 'python' && isDocstring(node, type, source)) return '';
    if (node.childCount === 0) return withoutContinuations(source);

    const parts: string[] = [];
    let end = node.startIndex;
    for (const child of node.children) {
      // Some grammars give no node to a part of the text.
      parts.push(withoutContinuations(text.slice(end, child.startIndex)), formOf(child));
      end = child.endIndex;
    }
    parts.push(withoutContinuations(text.slice(end, node.endIndex)));
    const kept = withoutOptionalMarks(parts.filter(Boolean), node, family);
    return kept.length > 1 ? `\x02${kept.join('\0')}\x03` : (kept[0] ?? '');
  }

  return formOf(root);
}

function withoutContinuations(text: string): string {
  return text.replaceAll('\\\n', '').trim();
}

function isDocstring(node: SyntaxNode, type: string, source: string): boolean {
  if (type !== 'expression_statement' || !/^[ru]?["']/i.test(source)) return false;
  return node.childCount === 1 && node.firstChild?.type === 'string';
}

function withOneQuoteStyle(literal: string, family: Grammar): string {
  const [, prefix = '', , content] = /^([a-z]{0,2})("""|'''|["'])([^]*)\2$/i.exec(literal) ?? [];
  if (content === undefined) return literal;
  if (family === 'javascript' || family === 'python') {
    const plain = /r/i.test(prefix)
      ? content
      : content.replace(/\\(["'])|\\\\/g, (all, quote?: string) => quote ?? all);
    return `${prefix.toLowerCase()}"${plain}"`;
  }
  // In these, the kind of quote matters as soon as there is something to expand or escape.
  const isFree = /^(bash|php|ruby)$/.test(family) && !/[\\$`]|#[{@]/.test(content);
  return isFree ? `${prefix}"${content}"` : literal;
}

function withoutOptionalMarks(all: string[], node: SyntaxNode, family: Grammar): string[] {
  const { type } = node;
  let parts = all;
  if (OPTIONAL_SEMICOLONS.includes(family) && !type.includes('for_'))
    parts = parts.filter((part) => part !== ';');
  if (type === 'object_type' || type === 'interface_body') return parts.filter((part) => part !== ',');
  if (type === 'union_type' && parts[0] === '|') return parts.slice(1);

  const comma = parts.length - (/^[)\]}>]$/.test(parts.at(-1) ?? '') ? 2 : 1);
  // The comma is what makes a tuple of `(a,)`.
  const makesTuple =
    /^(tuple|subscript$|(expression|pattern)_list)/.test(type) && parts.indexOf(',') === comma;
  if (parts[comma] === ',' && !makesTuple) parts = parts.toSpliced(comma, 1);

  const isGrouping =
    GROUPING.test(type) || (type === 'formal_parameters' && node.parent?.type === 'arrow_function');
  return isGrouping && parts.length > 2 ? parts.filter((part) => part !== '(' && part !== ')') : parts;
}
