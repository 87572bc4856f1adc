import type { FileFact } from '../../../model/fact.js';
import { stringOf, valueOf } from '../../nodes.js';
import type { SyntaxNode } from '../../syntax.js';
import type { Scope } from '../scope.js';
import { child, children, eachChild, field, type MaybeNode, nameOf, typeNames } from '../tree.js';
import { readDefault, readExport, readExportList } from './exports.js';
import { extendedBy } from './function-body.js';
import { readMethod, readSignature, readTypeMembers, shapeOf } from './signatures.js';
import {
  argumentsOf,
  BLOCKS,
  calleeOf,
  chainOf,
  CLASS,
  FUNCTION,
  invokedBy,
  pathOf,
  requiredBy,
  unwrap,
} from './syntax.js';
import { readExtension, readMembers, readValue } from './values.js';

/** Where a statement stands. Inside `declare`, everything is offered without the word `export`. */
interface Place {
  scope: Scope;
  internal: boolean;
  isAmbient?: boolean;
}

const MODULE_SYNTAX = /^[ \t]*(import|export)\b|\bmodule\.exports\b|\bexports\.|\brequire\(/m;
const EXPORTS = /^(module\.)?exports$|^(global|globalThis|root|self|this|window)$/;

export function readJavaScript(root: SyntaxNode, scope: Scope): void {
  readStatements({ scope, internal: MODULE_SYNTAX.test(root.text) }, root);
  markExported(scope.facts());
}

/** A declaration is public when something exports it under its own name, or as the default. */
function markExported(facts: readonly FileFact[]): void {
  const exported = new Set(
    facts
      .filter(({ role, value }) => role === 'export' && value === undefined)
      .flatMap(({ name, bases, owner }) =>
        (bases ? (name === 'default' ? bases : []) : [name]).map((local) => [...owner, local].join('.')),
      ),
  );
  if (exported.size === 0) return;
  for (const fact of facts) {
    if (!fact.internal) continue;
    const path = fact.kind === 'parameter' ? fact.owner : [...fact.owner, fact.name];
    if (exported.has(path.join('.'))) delete fact.internal;
  }
}

function readStatements(place: Place, block: MaybeNode): void {
  eachChild(block, null, (node) => {
    readStatement(place, node);
  });
}

function readStatement(place: Place, node: SyntaxNode): void {
  const { scope, internal } = place;
  const { type } = node;
  const name = field(node, 'name');
  if (type === 'export_statement') {
    const declaration = field(node, 'declaration');
    if (declaration) readStatement({ ...place, internal: false }, declaration);
    else readExportList(scope, node);
  } else if (FUNCTION.test(type) || CLASS.test(type))
    readValue(scope, { key: name, declaration: node, internal }, node);
  else if (type === 'method_definition') readMethod(scope, node);
  else if (type === 'function_signature') readSignature(scope, name, node, { internal });
  else if (/^(lexical|variable)_declaration$/.test(type))
    for (const item of children(node)) readVariable(place, item);
  else if (/^(interface|type_alias)_declaration$/.test(type)) readType(place, node);
  else if (type === 'enum_declaration') readEnum(scope.declare('class', name, node, { internal }), node);
  else if (type === 'internal_module' || type === 'module') readNamespace(place, node);
  else if (type === 'import_alias')
    readExport(scope, node, node.firstNamedChild?.text ?? '', node, node.lastNamedChild);
  else if (type === 'ambient_declaration') {
    readStatements({ scope, internal: false, isAmbient: true }, child(node, 'statement_block') ?? node);
  } else if (type === 'expression_statement') readExpression(place, node.firstNamedChild);
  else if (type === 'return_statement') readDefault(scope, node, node.firstNamedChild);
  else if (BLOCKS.test(type)) {
    eachChild(node, BLOCKS, (inner, innerType) => {
      if (innerType !== 'lexical_declaration') readStatement(place, inner);
    });
  }
}

function readVariable(place: Place, declaration: SyntaxNode): void {
  const { scope, internal } = place;
  const key = field(declaration, 'name');
  const initializer = field(declaration, 'value');
  const { targets, value } = chainOf(initializer);
  if (targets.length > 0) readExpression(place, initializer);
  if (targets.some(({ text }) => text === 'module.exports')) readDefault(scope, declaration, key);
  // What a file requires is an import, which others cannot take from there.
  if (!key || (internal && (requiredBy(value) ?? requiredBy(field(value, 'object'))))) return;
  if (key.type === 'identifier') readValue(scope, { key, declaration, internal }, value);
  else for (const name of namesBoundBy(key)) scope.declare('variable', name, declaration, { internal });
}

function namesBoundBy(pattern: SyntaxNode): SyntaxNode[] {
  if (/^(identifier|shorthand_property_identifier_pattern)$/.test(pattern.type)) return [pattern];
  const inner = field(pattern, 'left') ?? field(pattern, 'value');
  return (inner ? [inner] : children(pattern)).flatMap(namesBoundBy);
}

function readType({ scope, internal }: Place, node: SyntaxNode): void {
  const type = field(node, 'value') ?? field(node, 'body');
  const { hasMembers, bases = [], open } = shapeOf(type);
  const details = {
    internal,
    open,
    bases: [...bases, ...typeNames(...children(child(node, 'extends_type_clause')))],
  };
  readTypeMembers(
    scope.declare(hasMembers ? 'class' : 'type', field(node, 'name'), node, details),
    type,
    true,
  );
}

function readEnum(scope: Scope, node: SyntaxNode): void {
  for (const member of children(field(node, 'body'), 'enum_assignment', 'property_identifier', 'string')) {
    const name = nameOf(field(member, 'name') ?? member);
    scope.declare('enum-member', member, member, { name, ...valueOf(field(member, 'value')) });
  }
}

function readNamespace({ scope, internal, isAmbient }: Place, node: SyntaxNode): void {
  const key = field(node, 'name');
  // `declare module 'name'` describes a package, which owns nothing.
  const names = stringOf(key) === undefined ? pathOf(key) : [];
  const inner = names.reduce((outer, name) => outer.declare('class', key, node, { name, internal }), scope);
  readStatements({ scope: inner, internal: !isAmbient, isAmbient }, field(node, 'body'));
}

function readExpression(place: Place, expression: MaybeNode): void {
  const node = unwrap(expression);
  if (node?.type === 'internal_module') readNamespace(place, node);
  else if (node?.type === 'call_expression') readCall(place.scope, node);
  else if (node?.type === 'assignment_expression') {
    const { targets, value } = chainOf(node);
    for (const target of targets) readAssignment(place, target, node, value);
  } else if (/^(binary|sequence|ternary|unary)_expression$/.test(node?.type ?? '')) {
    for (const part of children(node)) readExpression(place, part);
  }
}

function ownerOf(scope: Scope, path: readonly string[]): Scope {
  const names = path.filter(
    (name, index) => name !== 'prototype' && !(index < 2 && (name === 'module' || EXPORTS.test(name))),
  );
  return scope.within(...names);
}

function readAssignment(
  { scope, internal }: Place,
  key: SyntaxNode,
  declaration: SyntaxNode,
  value: MaybeNode,
): void {
  const path = pathOf(key);
  const name = path.at(-1);
  const object = path.slice(0, -1);
  if (!name || (name === 'exports' && object.length === 0) || path[0] === 'process') return;
  if (path.join('.') === 'module.exports') readDefault(scope, declaration, value);
  else if (EXPORTS.test(object.join('.'))) readExport(scope, key, name, declaration, value);
  else if (object.length === 0) readValue(scope, { key, declaration, internal, isRepeatable: true }, value);
  else if (name !== 'prototype')
    readValue(ownerOf(scope, object), { key, name, declaration, isMember: true, isRepeatable: true }, value);
  else {
    readMembers(ownerOf(scope, object), value);
    readInheritance(
      scope,
      key,
      field(value, 'constructor') ?? (calleeOf(value) === 'Object.create' ? argumentsOf(value)[0] : null),
    );
  }
}

function readInheritance(scope: Scope, heir: MaybeNode, base: MaybeNode): void {
  const [name, parent] = [heir, base].map((node) =>
    pathOf(node).findLast((part) => part !== 'prototype' && part !== 'null'),
  );
  if (heir && name && parent) scope.declare('class', heir, heir, { name, bases: [parent] });
}

function readCall(scope: Scope, call: SyntaxNode): void {
  const callee = calleeOf(call);
  const list = argumentsOf(call);
  const target = extendedBy(call);
  const wrapper = invokedBy(call);
  if (callee === 'Object.assign' && EXPORTS.test(target.join('.'))) {
    for (const source of list.slice(1)) readDefault(scope, call, source);
  } else if (target.length > 0) readExtension(ownerOf(scope, target), call);
  else if (/(^|\.)(inherits|setPrototypeOf)$/.test(callee)) readInheritance(scope, list[0], list[1]);
  else if (callee.endsWith('__exportStar')) readDefault(scope, call, list[0]);
  else if (wrapper ?? callee === 'define') {
    // A UMD wrapper is handed the module's body as an argument.
    for (const part of [wrapper, ...list.map(unwrap)]) {
      if (FUNCTION.test(part?.type ?? '')) readStatements({ scope, internal: true }, field(part, 'body'));
    }
  }
}
