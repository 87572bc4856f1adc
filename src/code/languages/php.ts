import { stringOf, valueOf } from '../nodes.js';
import type { SyntaxNode } from '../syntax.js';
import type { Details, Scope } from './scope.js';
import { assigned, child, children, eachChild, field, type MaybeNode, typeNames } from './tree.js';

// A namespace is the file's package, and so no part of an owner.
const BLOCKS = /^(colon_block|(compound|expression|if)_statement|else(_if)?_clause|namespace_definition)$/;
const TYPE = /^(class|enum|interface|trait)_declaration$/;

export function readPhp(root: SyntaxNode, scope: Scope): void {
  readMembers(scope, root);
}

function visibility(member: SyntaxNode): Details {
  return { internal: child(member, 'visibility_modifier')?.text === 'private' };
}

/** The name of a variable without its `$`. */
function variableIn(node: MaybeNode): MaybeNode {
  return field(node, 'name')?.descendantsOfType('name')[0];
}

function readMembers(scope: Scope, body: MaybeNode): void {
  eachChild(body, BLOCKS, (node, type) => {
    if (TYPE.test(type)) readType(scope, node);
    else if (type === 'function_definition' || type === 'method_declaration') readFunction(scope, node);
    else if (type === 'enum_case')
      scope.declare('enum-member', field(node, 'name'), node, valueOf(field(node, 'value')));
    else if (type === 'function_call_expression') readCall(scope, node);
    else if (type === 'const_declaration') {
      for (const item of children(node, 'const_element')) {
        const role = scope.owner.length > 0 ? 'field' : 'variable';
        scope.declare(role, item.firstNamedChild, item, {
          ...assigned(item.lastNamedChild),
          ...visibility(node),
        });
      }
    } else if (type === 'property_declaration') {
      for (const item of children(node, 'property_element')) {
        scope.declare('field', variableIn(item), node, {
          ...assigned(field(item, 'default_value')),
          ...visibility(node),
        });
      }
    } else if (type === 'use_declaration') {
      for (const clause of children(child(node, 'use_list'), 'use_as_clause')) {
        scope.declare('export', clause.lastNamedChild, clause, { bases: typeNames(clause.firstNamedChild) });
      }
    }
  });
}

function readType(scope: Scope, node: SyntaxNode): void {
  const body = field(node, 'body');
  const clauses = [
    ...children(node, 'base_clause', 'class_interface_clause'),
    ...children(body, 'use_declaration'),
  ];
  const bases = typeNames(...clauses.flatMap((clause) => children(clause, 'name', 'qualified_name')));
  const open = children(body, 'method_declaration').some((method) =>
    /^__(call|callStatic|get)$/.test(field(method, 'name')?.text ?? ''),
  );
  const inner = scope.declare('class', field(node, 'name'), node, { bases, open });
  readMembers(inner, body);
}

function readFunction(scope: Scope, node: SyntaxNode): void {
  const name = field(node, 'name');
  const list = children(field(node, 'parameters'), 'simple_parameter', 'property_promotion_parameter');
  const role = name?.text === '__construct' ? 'constructor' : scope.owner.length > 0 ? 'method' : 'function';
  const parameters = list.map((item) => ({
    name: variableIn(item),
    type: field(item, 'type'),
    value: field(item, 'default_value'),
  }));
  scope.callable(name, node, { role, parameters, ...visibility(node) });
  if (role !== 'constructor') return;
  for (const item of list.filter(({ type }) => type === 'property_promotion_parameter')) {
    scope.declare('field', variableIn(item), item, {
      ...assigned(field(item, 'default_value')),
      ...visibility(item),
    });
  }
  for (const assignment of node.descendantsOfType('assignment_expression')) {
    const target = field(assignment, 'left');
    if (!/^\$this->\w+$/.test(target?.text ?? '')) continue;
    scope.imply('field', field(target, 'name'), assignment, valueOf(field(assignment, 'right')));
  }
}

function readCall(scope: Scope, call: SyntaxNode): void {
  const callee = typeNames(field(call, 'function'))[0];
  const [first, second] = children(field(call, 'arguments')).map((argument) => argument.lastNamedChild);
  const classIn = (node: MaybeNode): string => /(\w+)(?:::class|['"])$/.exec(node?.text ?? '')?.[1] ?? '';
  if (callee === 'define')
    scope.declare('variable', first, call, { name: stringOf(first) ?? '', ...assigned(second) });
  else if (callee === 'class_alias')
    scope.declare('export', second, call, { name: classIn(second), bases: [classIn(first)] });
}
