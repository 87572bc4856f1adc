import { valueOf } from '../nodes.js';
import type { SyntaxNode } from '../syntax.js';
import type { Details, Parameter, Scope } from './scope.js';
import { assigned, child, children, eachChild, field, fields, type MaybeNode, typeNames } from './tree.js';

const WRAPPERS =
  /^(declaration_list|labeled_statement|linkage_specification|preproc_(if|ifdef|elif|elifdef|else)|template_declaration)$/;
const RECORD = /^(class|enum|struct|union)_specifier$/;
const DECLARATION = /^((field_)?declaration|function_definition|type_definition)$/;

const DISGUISED_HEAD = /\b(class|namespace|struct)\s+(?:[A-Z_\d]+\s+)?(\w+)\s*(?:final\s*)?(:[^]*)?$/;

interface Place {
  scope: Scope;
  internal?: boolean;
  isClass?: boolean;
}

/** C is read with the grammar of C++. */
export function readCpp(root: SyntaxNode, scope: Scope): void {
  readBody({ scope }, root);
}

function readBody(start: Place, body: MaybeNode): void {
  const place = { ...start };
  eachChild(body, WRAPPERS, (node, type) => {
    // A macro such as `Q_OBJECT` swallows the `public:` after it.
    if (place.internal && /^([A-Z_]+\s+public|signals)\s*:/.test(node.text)) place.internal = false;
    const { scope, internal } = place;
    if (type === 'function_definition' && !unwrap(field(node, 'declarator')).list) readDisguised(place, node);
    else if (DECLARATION.test(type)) readDeclaration(place, node);
    else if (type === 'function_declarator') readDeclarator(place, node, node);
    else if (RECORD.test(type)) readRecord(place, node, field(node, 'name'));
    else if (type === 'access_specifier' || type === 'statement_identifier')
      place.internal = node.text === 'private';
    else if (type === 'enumerator')
      scope.declare('enum-member', field(node, 'name'), node, { ...valueOf(field(node, 'value')), internal });
    else if (type === 'namespace_definition') readNamespace(place, node);
    else if (type === 'preproc_def' || type === 'preproc_function_def') readMacro(scope.top, node);
    else if (type === 'friend_declaration') readBody({ scope: scope.top }, node);
    else if (/^(alias_declaration|concept_definition|namespace_alias_definition)$/.test(type)) {
      scope.declare('type', field(node, 'name'), node, { internal, bases: typeNames(field(node, 'type')) });
    } else if (type === 'using_declaration' && !/^using\s+namespace\b/.test(node.text)) {
      scope.declare('export', node, node, { name: typeNames(node.lastNamedChild)[0] ?? '', internal });
    }
  });
}

/** A macro in its head, as in `class EXPORT Pool {`, makes a class or a namespace parse as a function. */
function readDisguised({ scope, internal }: Place, node: SyntaxNode): void {
  const body = field(node, 'body');
  const head = node.text.slice(0, (body?.startIndex ?? 0) - node.startIndex);
  const [, keyword, name, parents = ''] = DISGUISED_HEAD.exec(head) ?? [];
  if (!name) return;
  const key = node
    .descendantsOfType(['identifier', 'type_identifier'], node.startPosition, body?.startPosition)
    .find(({ text }) => text === name);
  const bases = parents.match(/\w+(?=\s*(,|<|$))/g) ?? [];
  const inner = scope.declare('class', key ?? node, node, { name, bases, internal });
  readBody({ scope: inner, isClass: keyword !== 'namespace' }, body);
}

function readNamespace({ scope, internal }: Place, node: SyntaxNode): void {
  const key = field(node, 'name');
  // The members of an inline namespace are reached without its name.
  const names = key && node.firstChild?.type !== 'inline' ? key.text.split('::') : [];
  const inner = names.reduce((outer, name) => outer.imply('class', key, node, { name }), scope);
  readBody({ scope: inner, internal: !key || internal }, field(node, 'body'));
}

function readMacro(scope: Scope, node: SyntaxNode): void {
  const name = field(node, 'name');
  const list = field(node, 'parameters');
  if (!name) return;
  // A directive's node takes in its line end, so its last part tells where it stops.
  const end = node.lastNamedChild ?? name;
  if (list)
    scope.callable(name, end, { parameters: children(list).map((parameter) => ({ name: parameter })) });
  else scope.declare('variable', name, end, macroValue(field(node, 'value')));
}

/** The grammar leaves a macro's body as text, with any comment after it. */
function macroValue(body: MaybeNode): Details {
  const text =
    valueOf(body)
      .value?.replace(/\s+\/\/[^"]*$/, '')
      .trim() ?? '';
  const literal = /^"([^"]*)"$/.exec(text)?.[1] ?? /^\(?(-?\d[\w.]*)\)?$/.exec(text)?.[1];
  if (literal !== undefined) return { value: literal };
  return text ? { value: text, computed: true, bases: /^\w+$/.test(text) ? [text] : [] } : {};
}

function readRecord(place: Place, node: SyntaxNode, name: MaybeNode): void {
  const body = field(node, 'body');
  if (!body) return;
  const path = pathOf(name);
  const bases = typeNames(
    ...children(child(node, 'base_class_clause')).filter(({ type }) => type !== 'access_specifier'),
  );
  const details = { name: path.pop(), bases, internal: place.internal };
  const scope = name ? place.scope.within(...path).declare('class', name, node, details) : place.scope;
  const internal = name ? node.type === 'class_specifier' : place.internal;
  readBody({ scope, isClass: true, internal }, body);
}

/** The parts of `A<T>::b`, without template arguments. */
function pathOf(name: MaybeNode): string[] {
  if (!name) return [];
  if (name.type === 'qualified_identifier') {
    // After a macro, the grammar takes the return type for a qualifier whose `::` is missing.
    const qualifier = name.children.some((part) => part.isMissing) ? null : field(name, 'scope');
    return [...pathOf(qualifier), ...pathOf(field(name, 'name'))];
  }
  return [(field(name, 'name') ?? name).text];
}

/** The name inside a declarator such as `*name(int size)`, with its parameters if it is a function. */
function unwrap(declarator: MaybeNode, list?: MaybeNode): { name: MaybeNode; list: MaybeNode } {
  if (!declarator?.type.endsWith('_declarator')) return { name: declarator, list };
  const isWrapper = /^(parenthesized|reference|variadic)_/.test(declarator.type);
  const inner = isWrapper ? declarator.lastNamedChild : field(declarator, 'declarator');
  return unwrap(inner, declarator.type === 'function_declarator' ? field(declarator, 'parameters') : list);
}

function parametersOf(list: MaybeNode): Parameter[] {
  return children(list).map((parameter) => ({
    name: unwrap(field(parameter, 'declarator')).name,
    type: field(parameter, 'type'),
    value: field(parameter, 'default_value'),
  }));
}

/** In a header, a static inline function is offered to whoever includes it. */
function isLocalToFile(node: SyntaxNode): boolean {
  const words = children(node, 'storage_class_specifier').map(({ text }) => text);
  return words.includes('static') && !words.includes('inline');
}

function readDeclaration(place: Place, node: SyntaxNode): void {
  const type = field(node, 'type');
  const declarators = fields(node, 'declarator');
  const internal = (!place.isClass && isLocalToFile(node)) || place.internal;
  const isRecord = type && RECORD.test(type.type) && field(type, 'body');
  const recordName = isRecord && (field(type, 'name') ?? unwrap(declarators[0]).name);
  if (isRecord) readRecord(place, type, recordName || null);
  // A macro after a function's parameters leaves the function in an error, and poses as the name.
  const stray = child(child(node, 'ERROR'), 'function_declarator');
  for (const declarator of stray ? [stray] : declarators) {
    if (!recordName || recordName.text !== declarator.text)
      readDeclarator({ ...place, internal }, declarator, node);
  }
}

function readDeclarator(place: Place, declarator: SyntaxNode, node: SyntaxNode): void {
  const type = field(node, 'type');
  const { name, list } = unwrap(declarator);
  const path = pathOf(name);
  const details = { name: path.pop(), internal: place.internal };
  const scope = place.scope.within(...path);
  const isMember = path.length > 0 || place.isClass;
  if (/^(private|protected|public)$/.test(details.name ?? '')) {
    // The member after a swallowed `public:` parses as the width of a bit field.
    const key = field(child(child(node, 'bitfield_clause'), 'call_expression'), 'function');
    const member = pathOf(key).pop();
    const role = member === scope.owner.at(-1) ? 'constructor' : 'method';
    scope.callable(key, node, { ...details, name: member, role, parameters: [] });
    return;
  }
  if (node.type === 'type_definition') {
    const bases = list ? [] : typeNames(field(type, 'name') ?? type);
    scope.declare('type', name, node, { ...details, bases }).parameters(parametersOf(list));
  } else if (list) {
    // With no type and in capitals, it is the use of a macro.
    if (!type && /^[A-Z_\d]+$/.test(details.name ?? '') && details.name !== scope.owner.at(-1)) return;
    const role =
      !type && details.name === scope.owner.at(-1) ? 'constructor' : isMember ? 'method' : 'function';
    scope.callable(name, node, { ...details, role, parameters: parametersOf(list) });
  } else if (!node.lastChild?.isMissing) {
    const value = field(declarator, 'value') ?? field(node, 'default_value');
    scope.declare(isMember ? 'field' : 'variable', name, node, { ...details, ...assigned(value) });
  }
}
