import type { FileFact } from '../../model/fact.js';
import { stringOf, valueOf } from '../nodes.js';
import type { SyntaxNode } from '../syntax.js';

export type MaybeNode = SyntaxNode | null | undefined;

const QUALIFIED = /^(?:[\p{L}\d_$]*(?:\.|::|\\))*([\p{L}_$][\p{L}\d_$]*)$/u;
const TYPE_PREFIX = /^(?:[\s*&?:"']|(?<=')\w+ |\b(?:const|dyn|impl|mut|readonly|struct|typeof) )+/;
const TYPE_SUFFIX = /(?:[<[(][^]*|[\s*&?"']{1,8})$/;
const NULLABLE = / ?\| ?(?:None|null|undefined)$/;
const TRANSPARENT =
  /^(?:\w+(?:\.|::))*(?:Annotated|Arc|Box|Omit|Option|Optional|Partial|Pick|PropsWithChildren|Rc|Readonly|Required)[<[]([^,]*)[^]*[>\]]$/;
const BUILT_IN =
  /^(?:any|bool(?:ean)?|bytes?|char|dict|double|error|float\d*|[iuf](?:\d+|size)|u?int\d*|list|long|mixed|never|number|object|str|string|unknown|void)$/;

export function field(node: MaybeNode, name: string): SyntaxNode | null {
  return node?.childForFieldName(name) ?? null;
}

export function fields(node: MaybeNode, name: string): SyntaxNode[] {
  return node?.childrenForFieldName(name).filter((child) => child.isNamed) ?? [];
}

/** The named children; with `types`, only those of these types. */
export function children(node: MaybeNode, ...types: readonly string[]): SyntaxNode[] {
  const all = node?.namedChildren ?? [];
  return types.length > 0 ? all.filter((child) => types.includes(child.type)) : all;
}

export function child(node: MaybeNode, ...types: readonly string[]): SyntaxNode | undefined {
  return node?.namedChildren.find((candidate) => types.includes(candidate.type));
}

/** Calls `visit` on each child, looking through the types in `wrappers` and through syntax errors. */
export function eachChild(
  node: MaybeNode,
  wrappers: RegExp | null,
  visit: (child: SyntaxNode, type: string) => void,
): void {
  for (const item of children(node)) {
    const { type } = item;
    if (type === 'ERROR' || wrappers?.test(type)) eachChild(item, wrappers, visit);
    else visit(item, type);
  }
}

/** A name that may be written as a string. */
export function nameOf(node: SyntaxNode): string {
  return stringOf(node) ?? node.text;
}

function lastName(text: string): string[] {
  return QUALIFIED.exec(text)?.slice(1) ?? [];
}

function bareType(text: string): string {
  const type = text.replace(TYPE_PREFIX, '').replace(NULLABLE, '');
  const inner = TRANSPARENT.exec(type)?.[1];
  return inner === undefined ? type : bareType(inner);
}

/** The names of types, without qualifiers, pointers, type arguments and wrappers like `Optional`. */
export function typeNames(...nodes: readonly MaybeNode[]): string[] {
  return nodes.flatMap((node) => (node ? lastName(bareType(node.text).replace(TYPE_SUFFIX, '')) : []));
}

/** The name of a type that may be declared somewhere: not a built-in one, a list or a union. */
export function namedType(node: MaybeNode): string[] {
  const type = node ? bareType(node.text) : '';
  if (/\[|\|/.test(type)) return [];
  return lastName(type.replace(TYPE_SUFFIX, '')).filter((name) => !BUILT_IN.test(name));
}

/** What `name = node` says of the name: its value and, when that is another name, what it stands for. */
export function assigned(node: MaybeNode): Pick<FileFact, 'value' | 'computed' | 'bases'> {
  const value = valueOf(node);
  return value.computed && value.value ? { ...value, bases: lastName(value.value) } : value;
}
