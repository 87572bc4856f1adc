import type { SymbolRole } from '../../model/fact.js';
import { valueOf } from '../nodes.js';
import type { SyntaxNode } from '../syntax.js';
import type { Details, Parameter, Scope } from './scope.js';
import { assigned, child, children, eachChild, field, type MaybeNode, typeNames } from './tree.js';

const MACRO_ITEMS = new Map<string, SymbolRole>([
  ['const', 'variable'],
  ['enum', 'class'],
  ['fn', 'function'],
  ['mod', 'class'],
  ['static', 'variable'],
  ['struct', 'class'],
  ['trait', 'class'],
  ['type', 'type'],
]);

export function readRust(root: SyntaxNode, scope: Scope): void {
  readItems(scope, root);
}

/** `pub(crate)` and its like do not reach users. */
function visibility(item: SyntaxNode): Details {
  return { internal: child(item, 'visibility_modifier')?.text !== 'pub' };
}

/** `shared` is the visibility of all items where they have none of their own, as in a trait. */
function readItems(
  scope: Scope,
  list: MaybeNode,
  role: 'function' | 'method' = 'function',
  shared?: Details,
): void {
  eachChild(list, null, (item, type) => {
    if (/comment$|attribute_item$/.test(type)) return;
    const name = field(item, 'name');
    const body = field(item, 'body');
    const details = shared ?? visibility(item);
    const declare = (as: 'class' | 'type' | 'variable' | 'field', more?: Details): Scope =>
      scope.declare(as, name, item, { ...details, ...more });
    if (type.startsWith('function_'))
      scope.callable(name, item, { ...details, role, parameters: parametersOf(item) });
    else if (/^(struct|union|enum)_item$/.test(type))
      readFields(
        declare('class', { bases: derivedBy(item) }),
        body,
        type === 'enum_item' ? details : undefined,
      );
    else if (type === 'trait_item')
      readItems(
        declare('class', { bases: typeNames(...children(field(item, 'bounds'))) }),
        body,
        'method',
        details,
      );
    else if (type === 'mod_item') readItems(declare('class'), body);
    else if (type === 'impl_item') readImpl(scope, item);
    else if (type === 'foreign_mod_item') readItems(scope, body);
    else if (type === 'type_item' || type === 'associated_type')
      declare('type', { bases: typeNames(field(item, 'type')) });
    else if (/^(const|static)_item$/.test(type))
      declare(role === 'method' ? 'field' : 'variable', assigned(field(item, 'value')));
    else if (type === 'macro_definition')
      scope.declare('function', name, item, { internal: !attributesOf(item).includes('macro_export') });
    else if (type === 'use_declaration' && child(item, 'visibility_modifier'))
      readUse(scope, field(item, 'argument'), [], details);
    else if (type === 'macro_invocation' || type === 'expression_statement') readMacroItems(scope, item);
  });
}

function parametersOf(item: SyntaxNode): Parameter[] {
  return children(field(item, 'parameters'), 'parameter')
    .map((parameter) => ({ name: field(parameter, 'pattern'), type: field(parameter, 'type') }))
    .filter(({ name }) => name?.type === 'identifier');
}

function attributesOf(item: SyntaxNode): string {
  let text = '';
  for (
    let node = item.previousNamedSibling;
    node && /comment$|^attribute_item$/.test(node.type);
    node = node.previousNamedSibling
  ) {
    if (node.type === 'attribute_item') text = node.text + text;
  }
  return text;
}

function derivedBy(item: SyntaxNode): string[] {
  const lists = [...attributesOf(item).matchAll(/\bderive\(([^)]*)/g)];
  return lists.flatMap(([, list]) => list?.match(/\b[A-Z]\w*/g) ?? []);
}

function readFields(scope: Scope, list: MaybeNode, shared?: Details): void {
  for (const member of children(list, 'field_declaration', 'enum_variant')) {
    const role = member.type === 'enum_variant' ? 'enum-member' : 'field';
    const details = { ...(shared ?? visibility(member)), ...valueOf(field(member, 'value')) };
    readFields(scope.declare(role, field(member, 'name'), member, details), field(member, 'body'), shared);
  }
}

function readImpl(scope: Scope, item: SyntaxNode): void {
  const type = field(item, 'type');
  const body = field(item, 'body');
  const [name] = typeNames(type);
  if (!name) return;
  const traits = typeNames(field(item, 'trait'));
  if (traits.length > 0) {
    const targets = traits.includes('Deref') ? typeNames(field(child(body, 'type_item'), 'type')) : [];
    scope.declare('class', type, item, { name, bases: [...traits, ...targets] });
  }
  readItems(scope.within(name), body, 'method', traits.length > 0 ? {} : undefined);
}

function readUse(scope: Scope, tree: MaybeNode, prefix: readonly string[], details: Details): void {
  if (!tree || tree.type.endsWith('comment')) return;
  const pathTo = (node: MaybeNode): string[] => [...prefix, ...(node?.text.split('::') ?? [])];
  if (tree.type === 'use_list') for (const item of children(tree)) readUse(scope, item, prefix, details);
  else if (tree.type === 'scoped_use_list')
    readUse(scope, field(tree, 'list'), pathTo(field(tree, 'path')), details);
  else {
    const alias = field(tree, 'alias')?.text;
    const path = pathTo(alias ? field(tree, 'path') : tree);
    if (path.at(-1) === 'self') path.pop();
    const original = path.pop() ?? '';
    const bases = alias ? [original] : [];
    scope.declare('export', tree, tree, {
      ...details,
      name: alias ?? original,
      value: path.join('::') || undefined,
      bases,
    });
  }
}

/** Macros such as `bitflags!` and `cfg_if!` hold items that the grammar sees only as tokens. */
function readMacroItems(scope: Scope, node: SyntaxNode): void {
  let inner = scope;
  let role: SymbolRole | undefined;
  let isSkippingBody = false;
  let keyword = '';
  for (const token of node.children) {
    const { type } = token;
    if (type === 'token_tree' || type === 'macro_invocation') {
      if (!isSkippingBody) readMacroItems(inner, token);
      if (token.firstChild?.type === '{') [inner, isSkippingBody] = [scope, false];
    } else if (type === ';') [inner, isSkippingBody] = [scope, false];
    else if (type === 'identifier' && token.text === 'ref') continue;
    else if (type === 'identifier' && keyword === 'impl') inner = scope.within(token.text);
    else if (type === 'identifier' && (role = MACRO_ITEMS.get(keyword))) {
      inner = scope.imply(role, token, token);
      isSkippingBody = role !== 'class';
    }
    keyword = type;
  }
}
