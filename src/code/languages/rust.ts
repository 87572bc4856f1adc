import type { SymbolRole } from '../../model/fact.js';
import { valueOf } from '../nodes.js';
import type { SyntaxNode } from '../syntax.js';
import type { Details, Parameter, Scope } from './scope.js';
import { assigned, child, children, eachChild, field, type MaybeNode, typeNames } from './tree.js';

const TEST_ONLY = /#\[((\w+::)?test\b|cfg\(test\))/;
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
  readItems({ scope }, root);
}

/** `pub(crate)` and its like do not reach users. */
function visibility(item: SyntaxNode): Details {
  return { internal: child(item, 'visibility_modifier')?.text !== 'pub' };
}

interface Place {
  scope: Scope;
  isType?: boolean;
  /** The visibility of all items where they have none of their own, as in a trait. */
  shared?: Details;
}

function readItems(place: Place, list: MaybeNode): void {
  let attributes = '';
  eachChild(list, null, (item, type) => {
    if (type === 'attribute_item') attributes += item.text;
    else if (!type.endsWith('comment')) {
      if (!TEST_ONLY.test(attributes)) readItem(place, item, attributes);
      attributes = '';
    }
  });
}

function readItem({ scope, isType, shared }: Place, item: SyntaxNode, attributes: string): void {
  const name = field(item, 'name');
  const body = field(item, 'body');
  const details = shared ?? visibility(item);
  const declare = (role: SymbolRole, more?: Details): Scope =>
    scope.declare(role, name, item, { ...details, ...more });
  switch (item.type) {
    case 'function_item':
    case 'function_signature_item':
      scope.callable(name, item, {
        ...details,
        role: isType ? 'method' : 'function',
        parameters: parametersOf(item),
      });
      break;
    case 'struct_item':
    case 'union_item':
      readFields(declare('class', { bases: derivedBy(attributes) }), body);
      break;
    case 'enum_item':
      readFields(declare('class', { bases: derivedBy(attributes) }), body, details);
      break;
    case 'trait_item': {
      const bases = typeNames(
        ...children(field(item, 'bounds'), 'type_identifier', 'generic_type', 'scoped_type_identifier'),
      );
      readItems({ scope: declare('class', { bases }), isType: true, shared: details }, body);
      break;
    }
    case 'mod_item':
    case 'foreign_mod_item':
      readItems({ scope: name ? declare('class') : scope }, body);
      break;
    case 'impl_item':
      readImpl(scope, item);
      break;
    case 'type_item':
    case 'associated_type':
      declare('type', { bases: typeNames(field(item, 'type')) });
      break;
    case 'const_item':
    case 'static_item':
      declare(isType ? 'field' : 'variable', assigned(field(item, 'value')));
      break;
    case 'macro_definition':
      declare('function', { internal: !attributes.includes('macro_export') });
      break;
    case 'use_declaration':
      if (child(item, 'visibility_modifier')) readUse(scope, field(item, 'argument'), [], details);
      break;
    case 'macro_invocation':
    case 'expression_statement':
      readMacroItems(scope, item);
  }
}

function parametersOf(item: SyntaxNode): Parameter[] {
  return children(field(item, 'parameters'), 'parameter')
    .map((parameter) => ({ name: field(parameter, 'pattern'), type: field(parameter, 'type') }))
    .filter(({ name }) => name?.type === 'identifier');
}

function derivedBy(attributes: string): string[] {
  const lists = [...attributes.matchAll(/\bderive\(([^)]*)/g)];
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
  readItems({ scope: scope.within(name), isType: true, shared: traits.length > 0 ? {} : undefined }, body);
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
