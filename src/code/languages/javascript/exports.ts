import { stringOf } from '../../nodes.js';
import type { SyntaxNode } from '../../syntax.js';
import type { Scope } from '../scope.js';
import { child, children, field, type MaybeNode, nameOf } from '../tree.js';
import { readMethod } from './signatures.js';
import { argumentsOf, calleeOf, CLASS, FUNCTION, keyOf, pathOf, requiredBy, unwrap } from './syntax.js';
import { readMembers, readValue } from './values.js';

/** An export statement that declares nothing itself. */
export function readExportList(scope: Scope, node: SyntaxNode): void {
  const source = stringOf(field(node, 'source'));
  const list = child(node, 'export_clause');
  const namespace = child(node, 'namespace_export')?.lastNamedChild;
  for (const item of children(list, 'export_specifier')) {
    const [original = '', name = original] = children(item).map(nameOf);
    scope.declare('export', item, item, { name, value: source, bases: name === original ? [] : [original] });
  }
  if (list) return;
  if (source)
    scope.declare('export', node, node, { name: namespace ? nameOf(namespace) : '*', value: source });
  else
    readDefault(scope, node, field(node, 'value') ?? children(node).find((part) => part.type !== 'comment'));
}

/** What `export default`, `export =` or `module.exports =` offers. */
export function readDefault(scope: Scope, declaration: SyntaxNode, node: MaybeNode): void {
  const value = unwrap(node);
  if (!value) return;
  const source = requiredBy(value);
  if (source) scope.declare('export', value, declaration, { name: '*', value: source });
  else if (value.type === 'object') for (const member of children(value)) readExportedMember(scope, member);
  else if (FUNCTION.test(value.type) || CLASS.test(value.type)) {
    const key = field(value, 'name');
    readValue(scope, { key: key ?? value, name: key?.text ?? 'default', declaration }, value);
  } else if (calleeOf(value) === 'Object.assign') {
    for (const part of argumentsOf(value)) readDefault(scope, declaration, part);
  } else {
    // In `connect(Button)` and `new Client()`, what is exported stands for the name inside.
    const inner = field(value, 'constructor') ?? argumentsOf(value)[0] ?? value;
    scope.declare('export', value, declaration, { name: 'default', bases: pathOf(inner).slice(-1) });
    readMembers(scope, inner.type === 'object' ? inner : value);
  }
}

function readExportedMember(scope: Scope, member: SyntaxNode): void {
  const key = field(member, 'key');
  if (key) readExport(scope, key, keyOf(key), member, field(member, 'value'));
  else if (member.type === 'shorthand_property_identifier') scope.declare('export', member, member);
  else if (member.type === 'method_definition') readMethod(scope, member, 'function');
  else if (member.type === 'spread_element') {
    const source = member.firstNamedChild;
    scope.declare('export', member, member, {
      name: '*',
      value: requiredBy(source),
      bases: pathOf(source).slice(-1),
    });
  }
}

/** What `exports.name = node` offers. */
export function readExport(
  scope: Scope,
  key: SyntaxNode,
  name: string,
  declaration: SyntaxNode,
  node: MaybeNode,
): void {
  const value = unwrap(node);
  const source = requiredBy(value) ?? requiredBy(field(value, 'object'));
  const isName = /^(identifier|member_expression)$/.test(value?.type ?? '');
  if (source ?? isName) {
    const original = isName ? (field(value, 'property') ?? value)?.text : undefined;
    scope.declare('export', key, declaration, {
      name,
      value: source,
      bases: original && original !== name ? [original] : [],
    });
  } else if (name !== '__esModule' && value?.text !== 'void 0')
    readValue(scope, { key, name, declaration }, value);
}
