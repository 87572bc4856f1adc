import { stringOf } from '../../nodes.js';
import type { SyntaxNode } from '../../syntax.js';
import { children, field, type MaybeNode } from '../tree.js';

export const FUNCTION = /^(arrow_function|(generator_)?function(_expression|_declaration)?)$/;
export const CLASS = /^(abstract_)?class(_declaration)?$/;
export const BLOCKS = /^(statement_block|(if|try)_statement|(catch|else|finally)_clause)$/;

const CASTS = /^(as|non_null|parenthesized|satisfies)_expression$/;
const PATH = /^[\w$#]+(\.[\w$#]+)*$/;
/** Calls that give back their first argument, or something with the same members and parameters. */
const WRAPPERS = /^(Object\.(freeze|seal)|(React\.)?(forwardRef|memo)|observer)$/;

/** An expression without the parentheses, casts and wrappers around it. */
export function unwrap(node: MaybeNode): MaybeNode {
  const type = node?.type ?? '';
  if (CASTS.test(type)) return unwrap(node?.firstNamedChild);
  const isWrapped = type === 'call_expression' && WRAPPERS.test(calleeOf(node));
  return isWrapped ? unwrap(argumentsOf(node)[0]) : node;
}

export function calleeOf(call: MaybeNode): string {
  const callee = field(call, 'function');
  return callee && /^(identifier|member_expression)$/.test(callee.type) ? callee.text : '';
}

export function argumentsOf(call: MaybeNode): SyntaxNode[] {
  return children(field(call, 'arguments')).filter((argument) => argument.type !== 'comment');
}

/** The function that a call runs on the spot. */
export function invokedBy(call: MaybeNode): MaybeNode {
  let callee = unwrap(field(call, 'function'));
  if (/^(apply|call)$/.test(field(callee, 'property')?.text ?? '')) callee = unwrap(field(callee, 'object'));
  return FUNCTION.test(callee?.type ?? '') ? callee : null;
}

/** The module that a `require` call loads. */
export function requiredBy(node: MaybeNode): string | undefined {
  if (node?.type !== 'call_expression' || calleeOf(node) !== 'require') return undefined;
  return stringOf(argumentsOf(node)[0]);
}

/** The name in a property's key, which is empty when it is computed. */
export function keyOf(key: MaybeNode): string {
  if (key?.type === 'computed_property_name') return stringOf(key.firstNamedChild) ?? '';
  return stringOf(key) ?? key?.text ?? '';
}

/** The names in `a.b['c']`; none for any other expression. */
export function pathOf(node: MaybeNode): string[] {
  const path = node?.text.replace(/\[(['"])([\w$]+)\1\]/g, '.$2') ?? '';
  return PATH.test(path) ? path.split('.') : [];
}

/** The targets of `a = b = value`, and that value. */
export function chainOf(node: MaybeNode): { targets: SyntaxNode[]; value: MaybeNode } {
  const value = unwrap(node);
  const target = value?.type === 'assignment_expression' && field(value, 'left');
  if (!target) return { targets: [], value };
  const rest = chainOf(field(value, 'right'));
  return { targets: [target, ...rest.targets], value: rest.value };
}

/** The words of a member that come before its name. */
export function modifiersOf(member: SyntaxNode, name: SyntaxNode): string[] {
  if (member.startIndex === name.startIndex) return [];
  return member.children.filter((part) => part.startIndex < name.startIndex).map((part) => part.text);
}
