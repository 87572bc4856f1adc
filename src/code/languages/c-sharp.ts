import { valueOf } from '../nodes.js';
import type { SyntaxNode } from '../syntax.js';
import type { Parameter, Scope } from './scope.js';
import { assigned, child, children, eachChild, field, type MaybeNode, typeNames } from './tree.js';

// A namespace is the file's package, and so no part of an owner.
const WRAPPERS = /^(declaration_list|(file_scoped_)?namespace_declaration|preproc_(if|elif|else))$/;
const TYPE = /^(class|enum|interface|record|struct)_declaration$/;

export function readCSharp(root: SyntaxNode, scope: Scope): void {
  readMembers(scope, root, false);
}

function isInternal(member: SyntaxNode, isPublicByDefault: boolean): boolean {
  const words = children(member, 'modifier').map((word) => word.text);
  if (words.includes('private')) return true;
  if (words.includes('public') || words.includes('protected')) return false;
  // Another part of a partial type may say that it is public.
  return (
    words.includes('internal') ||
    !(isPublicByDefault || words.includes('partial') || child(member, 'explicit_interface_specifier'))
  );
}

function readMembers(scope: Scope, body: MaybeNode, isPublicByDefault: boolean): void {
  eachChild(body, WRAPPERS, (member, type) => {
    if (!type.endsWith('_declaration')) return;
    const name = field(member, 'name');
    const internal = isInternal(member, isPublicByDefault);
    if (TYPE.test(type)) readType(scope, member, internal);
    else if (/^(constructor|delegate|method)_/.test(type)) {
      const role = type.startsWith('constructor')
        ? 'constructor'
        : type.startsWith('method')
          ? 'method'
          : 'function';
      const parameters = parametersOf(field(member, 'parameters'));
      // An extension method is also called as a member of its first parameter's type.
      const receiver = field(member, 'parameters')?.firstNamedChild;
      scope.callable(name, member, { role, internal, parameters });
      if (child(receiver, 'modifier')?.text !== 'this') return;
      const extended = scope.top.within(...typeNames(field(receiver, 'type')));
      extended.callable(name, member, { role, internal, parameters: parameters.slice(1) });
    } else if (type === 'enum_member_declaration') {
      scope.declare('enum-member', name, member, valueOf(field(member, 'value')));
    } else if (type === 'property_declaration' || type === 'event_declaration') {
      const value = field(member, 'value');
      const initial = value?.type === 'arrow_expression_clause' ? value.firstNamedChild : value;
      scope.declare('field', name, member, { ...assigned(initial), internal });
    } else {
      for (const variable of children(child(member, 'variable_declaration'), 'variable_declarator')) {
        scope.declare('field', field(variable, 'name'), member, {
          ...assigned(initializerOf(variable)),
          internal,
        });
      }
    }
  });
}

function readType(scope: Scope, node: SyntaxNode, internal: boolean): void {
  const name = field(node, 'name');
  const bases = node.type === 'enum_declaration' ? [] : typeNames(...children(child(node, 'base_list')));
  const inner = scope.declare('class', name, node, {
    internal,
    bases,
    open: bases.includes('DynamicObject'),
  });
  const primary = child(node, 'parameter_list');
  if (primary && node.type === 'record_declaration') inner.record(name, parametersOf(primary));
  else if (primary) inner.callable(name, primary, { role: 'constructor', parameters: parametersOf(primary) });
  readMembers(inner, field(node, 'body'), node.type === 'interface_declaration');
}

function initializerOf(node: SyntaxNode): MaybeNode {
  return node.children.find((part) => part.type === '=')?.nextNamedSibling;
}

function parametersOf(list: MaybeNode): Parameter[] {
  const parameters = children(list, 'parameter').map((parameter) => ({
    name: field(parameter, 'name'),
    type: field(parameter, 'type'),
    value: initializerOf(parameter),
  }));
  // The grammar puts the name of a `params` array on the list itself.
  return [...parameters, { name: field(list, 'name') }];
}
