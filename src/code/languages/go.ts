import type { SyntaxNode } from '../syntax.js';
import type { Details, Scope } from './scope.js';
import { assigned, children, eachChild, field, fields, type MaybeNode, typeNames } from './tree.js';

const GROUPS = /^(const|type|var)_declaration$|^var_spec_list$/;

export function readGo(root: SyntaxNode, scope: Scope): void {
  eachChild(root, GROUPS, (node, type) => {
    if (type === 'function_declaration') readFunction(scope, node, 'function');
    else if (type === 'method_declaration') readFunction(scope.within(...receiverOf(node)), node, 'method');
    else if (type === 'type_spec' || type === 'type_alias') readType(scope, node);
    else if (type === 'const_spec' || type === 'var_spec') readValues(scope, node);
  });
}

function visibility(name: string | undefined): Details {
  return { name, internal: !/^\p{Lu}/u.test(name ?? '') };
}

function namesOf(node: SyntaxNode): SyntaxNode[] {
  return fields(node, 'name');
}

function receiverOf(method: SyntaxNode): string[] {
  return typeNames(field(field(method, 'receiver')?.firstNamedChild, 'type'));
}

function readFunction(scope: Scope, node: SyntaxNode, role: 'function' | 'method'): void {
  const name = field(node, 'name');
  const parameters = children(field(node, 'parameters')).flatMap((group) =>
    namesOf(group)
      .filter((parameter) => parameter.text !== '_')
      .map((parameter) => ({ name: parameter, type: field(group, 'type') })),
  );
  scope.callable(name, node, { role, parameters, ...visibility(name?.text) });
}

function readType(scope: Scope, node: SyntaxNode): void {
  const name = field(node, 'name');
  const type = field(node, 'type');
  const members = membersOf(type);
  const bases = members ? members.flatMap(embeddedIn) : namedTypeOf(type);
  const inner = scope.declare(members ? 'class' : 'type', name, node, { ...visibility(name?.text), bases });
  readMembers(inner, members);
}

function namedTypeOf(type: MaybeNode): string[] {
  return /^(type_identifier|(generic|pointer|qualified)_type)$/.test(type?.type ?? '') ? typeNames(type) : [];
}

function membersOf(type: MaybeNode): SyntaxNode[] | undefined {
  switch (type?.type) {
    case 'struct_type':
      return children(type.firstNamedChild, 'field_declaration');
    case 'interface_type':
      return children(type, 'method_elem', 'type_elem');
    case 'pointer_type':
    case 'slice_type':
      return membersOf(type.lastNamedChild);
    default:
      return undefined;
  }
}

function embeddedIn(member: SyntaxNode): string[] {
  return field(member, 'name') ? [] : namedTypeOf(field(member, 'type') ?? member.firstNamedChild);
}

function readMembers(scope: Scope, members: readonly SyntaxNode[] = []): void {
  for (const member of members) {
    if (member.type === 'method_elem') readFunction(scope, member, 'method');
    if (member.type !== 'field_declaration') continue;
    const type = field(member, 'type');
    // An embedded type is also a field of that name.
    for (const name of embeddedIn(member)) scope.declare('field', type, member, visibility(name));
    for (const name of namesOf(member)) {
      readMembers(scope.declare('field', name, member, visibility(name.text)), membersOf(type));
    }
  }
}

function readValues(scope: Scope, node: SyntaxNode): void {
  const values = children(field(node, 'value'));
  namesOf(node).forEach((name, index) => {
    if (name.text === '_') return;
    const value = values[index];
    const inner = scope.declare('variable', name, node, { ...assigned(value), ...visibility(name.text) });
    readMembers(inner, membersOf(field(node, 'type') ?? field(value, 'type')));
  });
}
