import type { SyntaxNode } from '../syntax.js';
import type { Parameter, Scope } from './scope.js';
import { assigned, child, children, eachChild, field, fields, type MaybeNode, typeNames } from './tree.js';

const TYPE = /^(annotation_type|class|enum|interface|record)_declaration$/;

export function readJava(root: SyntaxNode, scope: Scope): void {
  readMembers(scope, root, false);
}

/** A member with no modifier is for its package alone, except in an interface. */
function isInternal(member: SyntaxNode, isPublicByDefault: boolean): boolean {
  const words = child(member, 'modifiers')?.children.map((word) => word.type) ?? [];
  return isPublicByDefault
    ? words.includes('private')
    : !words.includes('public') && !words.includes('protected');
}

function readMembers(scope: Scope, body: MaybeNode, isPublicByDefault: boolean): void {
  eachChild(body, /^enum_body_declarations$/, (member, type) => {
    if (type === 'enum_constant') scope.declare('enum-member', field(member, 'name'), member);
    if (!type.endsWith('_declaration')) return;
    const name = field(member, 'name');
    const internal = isInternal(member, isPublicByDefault);
    if (TYPE.test(type)) readType(scope, member, internal);
    else if (type === 'method_declaration' || type === 'constructor_declaration') {
      const role = type === 'method_declaration' ? 'method' : 'constructor';
      scope.callable(name, member, { role, internal, parameters: parametersOf(member) });
    } else if (type === 'annotation_type_element_declaration') {
      scope.declare('field', name, member, assigned(field(member, 'value')));
    } else {
      for (const variable of fields(member, 'declarator')) {
        scope.declare('field', field(variable, 'name'), member, {
          ...assigned(field(variable, 'value')),
          internal,
        });
      }
    }
  });
}

function readType(scope: Scope, node: SyntaxNode, internal: boolean): void {
  const name = field(node, 'name');
  const clauses = children(node, 'superclass', 'super_interfaces', 'extends_interfaces');
  const bases = typeNames(...clauses.flatMap((clause) => children(child(clause, 'type_list') ?? clause)));
  const inner = scope.declare('class', name, node, { internal, bases });
  if (node.type === 'record_declaration') inner.record(name, parametersOf(node));
  readMembers(inner, field(node, 'body'), /^(annotation_type|interface)_/.test(node.type));
}

function parametersOf(node: SyntaxNode): Parameter[] {
  return children(field(node, 'parameters'), 'formal_parameter', 'spread_parameter').map((parameter) => ({
    name: field(child(parameter, 'variable_declarator') ?? parameter, 'name'),
    type: field(parameter, 'type'),
  }));
}
