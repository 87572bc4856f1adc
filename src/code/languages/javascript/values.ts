import { stringOf, valueOf } from '../../nodes.js';
import type { SyntaxNode } from '../../syntax.js';
import type { Details, Scope } from '../scope.js';
import { assigned, child, children, eachChild, field, type MaybeNode, typeNames } from '../tree.js';
import { bodyOf, type Locals } from './function-body.js';
import { readMethod, readProperty, readSignature, readTypeMembers, signatureOf } from './signatures.js';
import {
  argumentsOf,
  calleeOf,
  chainOf,
  CLASS,
  FUNCTION,
  invokedBy,
  keyOf,
  modifiersOf,
  pathOf,
  unwrap,
} from './syntax.js';

/** A name that is given a value, by a declaration, an assignment or a key in an object. */
export interface Binding extends Details {
  key: MaybeNode;
  declaration: SyntaxNode;
  isMember?: boolean;
  /** It is an assignment, and so may be one of many to the same name. */
  isRepeatable?: boolean;
}

const MERGES = /^Object\.(assign|create|defineProperties)$/;

/** Declares a name as whatever its value makes it: a function, a class, an object or a plain value. */
export function readValue(scope: Scope, binding: Binding, node: MaybeNode, locals?: Locals): void {
  const { key, declaration, isMember, isRepeatable, ...details } = binding;
  const value = unwrap(node);
  const type = value?.type ?? '';
  if (value && FUNCTION.test(type)) {
    const inner = readSignature(scope, key, value, { ...details, role: isMember ? 'method' : 'function' });
    if (isMember) readAttributes(scope, value);
    else readFactory(inner, value);
  } else if (value && CLASS.test(type)) {
    const bases = basesOf(value);
    const open = child(field(value, 'body'), 'index_signature') !== undefined;
    readClassBody(scope.declare('class', key, declaration, { ...details, bases, open }), value);
  } else {
    const known = type === 'object' ? {} : assigned(value);
    const bases = known.bases?.length ? known.bases : sourcesOf(value);

    const inner = scope[isRepeatable ? 'imply' : 'declare'](
      isMember ? 'field' : 'variable',
      key,
      declaration,
      {
        ...known,
        bases,
        ...details,
      },
    );
    readMembers(inner, value, locals);
    readTypeMembers(inner, field(declaration, 'type'));
  }
}

/** What an object takes members from: its class, what it spreads or what it extends. */
function sourcesOf(value: MaybeNode): string[] {
  switch (value?.type) {
    case 'new_expression':
      return typeNames(field(value, 'constructor'));
    case 'object':
      return typeNames(...children(value, 'spread_element').map((spread) => spread.firstNamedChild));
    case 'call_expression':
      return /^([\w$]+)\.extend\(/.exec(value.text)?.slice(1) ?? [];
    default:
      return [];
  }
}

function basesOf(node: SyntaxNode): string[] {
  // A mixin, `extends Timed(Base)`, brings the members of both.
  const namesIn = (part: SyntaxNode): string[] => {
    if (part.type.endsWith('_clause')) return children(part).flatMap(namesIn);
    return [...typeNames(part), ...argumentsOf(part).flatMap(namesIn)];
  };
  return children(child(node, 'class_heritage')).flatMap(namesIn);
}

function readClassBody(scope: Scope, node: SyntaxNode): void {
  eachChild(field(node, 'body'), null, (member, type) => {
    if (/method_(definition|signature)$/.test(type)) {
      readMethod(scope, member);
      readAttributes(scope, member, field(member, 'name')?.text === 'constructor');
    }
    const key = type.endsWith('field_definition') && (field(member, 'name') ?? field(member, 'property'));
    if (!key) return;
    const name = keyOf(key);
    const internal = name.startsWith('#') || modifiersOf(member, key).includes('private');
    const value = field(member, 'value');
    if (value) readValue(scope, { key, name, internal, declaration: member, isMember: true }, value);
    else readProperty(scope, key, member, { name, internal });
  });
}

/** The fields that a function sets on `this`. Only a constructor's values are their defaults. */
function readAttributes(scope: Scope, node: SyntaxNode, isConstructor = false): void {
  if (!/\bthis\.[\w$#]+\s*(\?\?|\|\|)?=[^=]|Object\.\w+\(\s*this\b/.test(node.text)) return;
  for (const assignment of node.descendantsOfType([
    'assignment_expression',
    'augmented_assignment_expression',
  ])) {
    const target = assignment.firstNamedChild;
    const [object, name, deeper] = pathOf(target);
    if (object !== 'this' || !name || deeper) continue;
    const { value } = chainOf(isConstructor ? field(assignment, 'right') : null);
    const details = { ...valueOf(value), name, internal: name.startsWith('#') };
    readMembers(scope.imply('field', target, assignment, details), value);
  }
  for (const { call, target } of isConstructor ? bodyOf(node).extensions : []) {
    if (target[0] === 'this') readExtension(scope.within(...target.slice(1)), call);
  }
}

/** The members of a value that is an object, a class or made on the spot. */
export function readMembers(scope: Scope, node: MaybeNode, locals?: Locals): void {
  const value = unwrap(node);
  if (!value) return;
  const { type } = value;
  if (type === 'object') {
    for (const member of children(value)) readObjectMember(scope, member, locals);
  } else if (CLASS.test(type)) readClassBody(scope, value);
  else if (type === 'call_expression') {
    const factory = invokedBy(value);
    if (factory) readFactory(scope, factory);
    else if (MERGES.test(calleeOf(value))) readExtension(scope, value, locals);
    else readSchema(scope, value);
  }
}

/** The keys that a chain like `z.object({ … }).strict()` or `Base.extend({ … })` is given. */
function readSchema(scope: Scope, call: MaybeNode): void {
  if (call?.type !== 'call_expression') return;
  const callee = field(call, 'function');
  if (/(extend|object)$/i.test(field(callee, 'property')?.text ?? ''))
    readMembers(scope, argumentsOf(call)[0]);
  readSchema(scope, field(callee, 'object'));
}

function readObjectMember(scope: Scope, member: SyntaxNode, locals?: Locals): void {
  const { type } = member;
  if (type === 'method_definition') readMethod(scope, member);
  else if (type === 'pair' || type === 'shorthand_property_identifier') {
    const key = field(member, 'key') ?? member;
    const binding = { key, name: keyOf(key), declaration: member, isMember: true };
    const value = field(member, 'value');
    const local = localFunction(value ?? member, locals);
    if (local) readValue(scope, { ...binding, key: field(local, 'name') ?? local }, local);
    else readValue(scope, value ? binding : { ...binding, bases: [binding.name] }, value, locals);
  }
}

function localFunction(name: MaybeNode, locals?: Locals): MaybeNode {
  const local = name?.type.endsWith('identifier') ? locals?.get(name.text) : null;
  return local && FUNCTION.test(local.type) ? local : null;
}

/** The members that `Object.assign`, `defineProperty` and their like add. */
export function readExtension(scope: Scope, call: SyntaxNode, locals?: Locals): void {
  const callee = calleeOf(call);
  const list = argumentsOf(call);
  if (callee.endsWith('assign')) for (const source of list) readMembers(scope, source, locals);
  else if (callee.endsWith('defineProperty')) {
    const name = stringOf(list[1]) ?? '';
    if (name !== '__esModule') scope.imply('field', list[1], call, { name });
  } else {
    for (const pair of children(list[1], 'pair')) {
      scope.imply('field', pair, pair, { name: keyOf(field(pair, 'key')) });
    }
  }
}

/** What a function offers through `this` or through the object that it builds. */
function readFactory(scope: Scope, node: SyntaxNode): void {
  const { results, locals, assignments, extensions } = bodyOf(node);
  const built = new Set(results.flatMap((result) => (result.type === 'identifier' ? [result.text] : [])));
  const ownerOf = (path: readonly string[]): Scope =>
    scope.within(...path.slice(1).filter((name) => name !== 'prototype'));
  readAttributes(scope, node, true);
  for (const result of results) readMembers(scope, result, locals);
  for (const name of built) {
    const value = locals.get(name);
    readMembers(scope, value, locals);
    // A class compiled to a closure: the function that it returns is the constructor.
    if (value?.type === 'function_declaration' && name === scope.owner.at(-1)) {
      scope.parameters(signatureOf(value).parameters);
      readAttributes(scope, value, true);
    }
  }
  for (const { target, value, statement } of assignments) {
    const path = pathOf(target);
    const name = path.pop();
    const method = FUNCTION.test(value?.type ?? '') ? value : localFunction(value, locals);
    if (path.length === 0 || !(method ?? built.has(path[0] ?? ''))) continue;
    if (name === 'prototype') readMembers(scope, value, locals);
    else
      readValue(
        ownerOf(path),
        { key: target, name, declaration: statement, isMember: true, isRepeatable: true },
        method ?? value,
        locals,
      );
  }
  for (const { call, target } of extensions) {
    if (built.has(target[0] ?? '')) readExtension(ownerOf(target), call, locals);
  }
}
