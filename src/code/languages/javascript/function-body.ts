import type { SyntaxNode } from '../../syntax.js';
import { children, eachChild, field, type MaybeNode } from '../tree.js';
import { argumentsOf, BLOCKS, calleeOf, chainOf, pathOf, unwrap } from './syntax.js';

/** The values of a function's own variables, functions and classes. */
export type Locals = ReadonlyMap<string, MaybeNode>;

/** The statements by which a function can build an object, leaving out those of nested functions. */
export interface FunctionBody {
  results: SyntaxNode[];
  locals: Map<string, MaybeNode>;
  assignments: { target: SyntaxNode; value: MaybeNode; statement: SyntaxNode }[];
  extensions: { call: SyntaxNode; target: string[] }[];
}

/** The path of the object that a call like `Object.assign(target, …)` adds members to. */
export function extendedBy(call: MaybeNode): string[] {
  const extends_ = /^(Object|Reflect)\.(assign|definePropert(y|ies))$/.test(calleeOf(call));
  return extends_ ? pathOf(argumentsOf(call)[0]) : [];
}

export function bodyOf(node: SyntaxNode): FunctionBody {
  const body: FunctionBody = { results: [], locals: new Map(), assignments: [], extensions: [] };
  const block = field(node, 'body');
  if (block?.type !== 'statement_block') addResult(body, block);
  else {
    eachChild(block, BLOCKS, (statement, type) => {
      if (type === 'return_statement') addResult(body, statement.firstNamedChild);
      else if (type === 'expression_statement') addExpression(body, statement);
      else if (type.endsWith('_declaration')) addLocals(body, statement);
    });
  }
  return body;
}

function addResult(body: FunctionBody, expression: MaybeNode): void {
  const result = unwrap(expression);
  if (result) body.results.push(result);
}

function addExpression(body: FunctionBody, statement: SyntaxNode): void {
  const { targets, value } = chainOf(statement.firstNamedChild);
  for (const target of targets) body.assignments.push({ target, value, statement });
  const target = value?.type === 'call_expression' ? extendedBy(value) : [];
  if (value && target.length > 0) body.extensions.push({ call: value, target });
}

function addLocals(body: FunctionBody, statement: SyntaxNode): void {
  for (const local of field(statement, 'name') ? [statement] : children(statement)) {
    const name = field(local, 'name')?.text;
    if (name) body.locals.set(name, local === statement ? local : unwrap(field(local, 'value')));
  }
}
