import { stringOf } from '../../nodes.js';
import type { SyntaxNode } from '../../syntax.js';
import type { Details, Parameter, Scope, Signature } from '../scope.js';
import { assigned, child, children, eachChild, field, type MaybeNode, typeNames } from '../tree.js';
import { keyOf, modifiersOf } from './syntax.js';

const COMPOSITE = /^(type_annotation|(array|intersection|parenthesized|readonly|union)_type)$/;

/** The types that a type is made of. Type arguments count when they are objects or `typeof` a value. */
function partsOf(type: MaybeNode): SyntaxNode[] {
  if (!type) return [];
  if (COMPOSITE.test(type.type)) return children(type).flatMap(partsOf);
  const inner = type.type === 'generic_type' ? children(field(type, 'type_arguments')).flatMap(partsOf) : [];
  return [type, ...inner.filter((part) => /^(object_type|type_query)$/.test(part.type))];
}

/** What an object type, or a type made of others, inherits and accepts. */
export function shapeOf(type: MaybeNode): Details & { hasMembers: boolean } {
  const parts = partsOf(type);
  const bodies = parts.filter((part) => /^(object_type|interface_body)$/.test(part.type));
  return {
    hasMembers: bodies.length > 0 || parts.some((part) => stringOf(part.firstNamedChild) !== undefined),
    bases: typeNames(
      ...parts.filter((part) => /type_identifier$|^(generic_type|type_query)$/.test(part.type)),
    ),
    open: bodies.some((body) => child(body, 'index_signature')),
  };
}

/** The members of the object types in a type and, for an alias, its string literals. */
export function readTypeMembers(scope: Scope, type: MaybeNode, isAlias = false): void {
  for (const part of partsOf(type)) {
    if (part.type === 'object_type' || part.type === 'interface_body') {
      eachChild(part, null, (member) => {
        readTypeMember(scope, member);
      });
    } else if (isAlias && part.type === 'function_type') scope.parameters(signatureOf(part).parameters);
    else if (isAlias && part.type === 'literal_type') {
      scope.declare('enum-member', part, part, { name: stringOf(part.firstNamedChild) ?? '' });
    }
  }
}

function readTypeMember(scope: Scope, member: SyntaxNode): void {
  const key = field(member, 'name');
  if (member.type === 'property_signature') readProperty(scope, key, member, { name: keyOf(key) });
  else if (member.type === 'method_signature') readMethod(scope, member);
  else if (member.type === 'construct_signature')
    readSignature(scope, member, member, { role: 'constructor' });
  else if (member.type === 'call_signature') scope.parameters(signatureOf(member).parameters);
}

/** A field with a type. One that holds a function has that function's parameters. */
export function readProperty(scope: Scope, key: MaybeNode, member: SyntaxNode, details: Details): void {
  const type = field(member, 'type')?.firstNamedChild;
  const inner = scope.declare('field', key, member, details);
  if (type?.type === 'function_type') inner.parameters(signatureOf(type).parameters, details.internal);
  else readTypeMembers(inner, type);
}

/** A method, constructor or accessor of a class, an interface or an object. */
export function readMethod(scope: Scope, member: SyntaxNode, role: Signature['role'] = 'method'): void {
  const key = field(member, 'name');
  if (!key) return;
  const name = keyOf(key);
  const modifiers = modifiersOf(member, key);
  const details = { name, internal: name.startsWith('#') || modifiers.includes('private') };
  if (modifiers.includes('get') || modifiers.includes('set')) scope.imply('field', key, member, details);
  else readSignature(scope, key, member, { ...details, role: name === 'constructor' ? name : role });
}

/** Records a function, and returns the scope that owns its parameters. */
export function readSignature(
  scope: Scope,
  name: MaybeNode,
  node: SyntaxNode,
  details: Omit<Signature, 'parameters'>,
): Scope {
  const inner = scope.callable(name, node, { ...details, ...signatureOf(node) });
  for (const parameter of children(field(node, 'parameters'), 'required_parameter', 'optional_parameter')) {
    const pattern = field(parameter, 'pattern');
    if (!pattern) continue;
    const owner = pattern.type === 'identifier' ? inner.within(pattern.text) : inner;
    readTypeMembers(owner, field(parameter, 'type'));
    const modifiers = details.role === 'constructor' ? modifiersOf(parameter, pattern) : [];
    if (modifiers.some((word) => !word.startsWith('@'))) {
      const internal = modifiers.includes('private');
      scope.declare('field', pattern, parameter, { ...assigned(field(parameter, 'value')), internal });
    }
  }
  return inner;
}

export function signatureOf(node: SyntaxNode): Signature {
  const signature = { parameters: [] as Parameter[], open: false };
  const add = (pattern: MaybeNode, value?: MaybeNode, type?: MaybeNode): void => {
    switch (pattern?.type) {
      case 'identifier':
      case 'shorthand_property_identifier_pattern':
        signature.parameters.push({ name: pattern, value, type });
        break;
      case 'required_parameter':
      case 'optional_parameter':
        add(field(pattern, 'pattern'), field(pattern, 'value'), field(pattern, 'type'));
        break;
      case 'assignment_pattern':
      case 'object_assignment_pattern':
        add(field(pattern, 'left'), field(pattern, 'right'));
        break;
      case 'pair_pattern': {
        const name = field(pattern, 'key');
        signature.parameters.push({
          name,
          text: keyOf(name),
          value: field(field(pattern, 'value'), 'right'),
        });
        break;
      }
      case 'object_pattern':
        signature.open ||= child(pattern, 'rest_pattern') !== undefined;
        for (const key of children(pattern)) add(key);
    }
  };
  for (const parameter of field(node, 'parameters')?.namedChildren ?? [field(node, 'parameter')])
    add(parameter);
  return signature;
}
