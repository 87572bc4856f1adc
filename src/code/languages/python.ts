import { stringOf, valueOf } from '../nodes.js';
import type { SyntaxNode } from '../syntax.js';
import type { Details, Parameter, Scope } from './scope.js';
import { assigned, children, eachChild, field, fields, type MaybeNode, typeNames } from './tree.js';

const BLOCKS =
  /^(block|decorated_definition|(expression|if|try|with)_statement|(elif|else|except|finally)_clause)$/;
const TARGET_LISTS = /^(pattern_list|(list|tuple)_pattern)$/;
const CONSTRUCTORS = ['__init__', '__new__'];
const CATCH_ALLS = ['__getattr__', '__getattribute__'];

/** What a plain assignment declares in a module, a class or an enum. */
type Role = 'variable' | 'field' | 'enum-member';

export function readPython(root: SyntaxNode, scope: Scope): void {
  readBlock(scope, root, 'variable');
}

function visibility(name = ''): Details {
  return { name, internal: name.startsWith('_') && !/^__.+__$/.test(name) };
}

function readBlock(scope: Scope, block: MaybeNode, role: Role): void {
  eachChild(block, BLOCKS, (node, type) => {
    if (type === 'function_definition') readFunction(scope, node, role !== 'variable');
    else if (type === 'class_definition') readClass(scope, node);
    else if (type === 'assignment') readAssignment(scope, node, role);
    else if (type === 'type_alias_statement') readAlias(scope, node);
    else if (type === 'import_statement' || type === 'import_from_statement') readImport(scope, node);
    else if ((type === 'augmented_assignment' || type === 'call') && /^__all__\b/.test(node.text)) {
      readNameList(scope, node, 'export');
    }
  });
}

function readClass(scope: Scope, node: SyntaxNode): void {
  const name = field(node, 'name');
  const body = field(node, 'body');
  const bases = typeNames(...children(field(node, 'superclasses')));
  const open = children(body, 'function_definition').some((method) =>
    CATCH_ALLS.includes(field(method, 'name')?.text ?? ''),
  );
  const inner = scope.declare('class', name, node, { ...visibility(name?.text), bases, open });
  readBlock(inner, body, bases.some((base) => /(Enum|Flag|Choices)$/.test(base)) ? 'enum-member' : 'field');
}

function readFunction(scope: Scope, node: SyntaxNode, isMethod: boolean): void {
  const name = field(node, 'name');
  const details = visibility(name?.text);
  const list = children(field(node, 'parameters'));
  const decorators = children(node.parent?.type === 'decorated_definition' ? node.parent : null, 'decorator');
  const isMarked = (pattern: RegExp): boolean => decorators.some((decorator) => pattern.test(decorator.text));
  const isConstructor = isMethod && CONSTRUCTORS.includes(details.name ?? '');
  const parameters = list.flatMap(parameterOf);
  const takesSelf = isMethod && !isMarked(/^@staticmethod/) && !list[0]?.text.startsWith('*');
  const self = takesSelf ? parameters.shift()?.name?.text : undefined;

  if (isMethod && isMarked(/^@[\w.]*property$/)) scope.declare('field', name, node, details);
  else if (isMarked(/\.([gs]etter|deleter)$/)) scope.imply('field', name, node, details);
  else {
    const role = isConstructor ? 'constructor' : isMethod ? 'method' : 'function';
    const open = list.some((parameter) => parameter.text.startsWith('**'));
    scope.callable(name, node, { ...details, role, parameters, open });
  }
  if (self) readAttributes(scope, node, self, isConstructor);
  if (!isMethod && details.name === '__getattr__') scope.declare('export', name, node, { name: '*' });
}

function parameterOf(node: SyntaxNode): Parameter[] {
  const name = node.type === 'identifier' ? node : node.firstNamedChild;
  if (name?.type !== 'identifier' || node.type.endsWith('splat_pattern')) return [];
  return [{ name, type: field(node, 'type'), value: field(node, 'value') }];
}

function targetsOf(left: MaybeNode): SyntaxNode[] {
  if (!left) return [];
  return TARGET_LISTS.test(left.type) ? children(left).flatMap(targetsOf) : [left];
}

/** The value at the end of `a = b = value`. */
function valueIn(assignment: SyntaxNode): MaybeNode {
  const right = field(assignment, 'right');
  return right?.type === 'assignment' ? valueIn(right) : right;
}

function readAttributes(scope: Scope, method: SyntaxNode, self: string, isConstructor: boolean): void {
  for (const assignment of method.descendantsOfType('assignment')) {
    const left = assignment.firstNamedChild;
    if (!left?.text.includes(`${self}.`)) continue;
    for (const target of targetsOf(left)) {
      if (field(target, 'object')?.text !== self) continue;
      const name = field(target, 'attribute');
      const value = isConstructor && target === left ? valueOf(valueIn(assignment)) : {};
      scope.imply('field', name, assignment, { ...value, ...visibility(name?.text) });
    }
  }
}

function readAssignment(scope: Scope, node: SyntaxNode, role: Role): void {
  const left = field(node, 'left');
  const right = field(node, 'right');
  for (const target of targetsOf(left)) {
    const { text, type } = target;
    const value = target === left ? valueIn(node) : null;
    if (text === '__all__') readNameList(scope, node, 'export');
    else if (text === '__slots__') readNameList(scope, node, 'field');
    else if (type === 'identifier') {
      readGeneratedMembers(
        scope.declare(role, target, node, { ...assigned(value), ...visibility(text) }),
        value,
      );
    } else if (type === 'attribute' && /^[\w.]+$/.test(text)) {
      const name = field(target, 'attribute');
      const owner = scope.within(...text.split('.').slice(0, -1));
      owner.imply('field', name, node, { ...assigned(value), ...visibility(name?.text) });
    }
  }
  if (right?.type === 'assignment') readAssignment(scope, right, role);
}

/** The members that `namedtuple('Point', 'x y')` and its like take as strings. */
function readGeneratedMembers(scope: Scope, call: MaybeNode): void {
  const maker = call?.type === 'call' ? field(call, 'function')?.text : undefined;
  if (!maker || !/(namedtuple|TypedDict|Enum)$/i.test(maker)) return;
  const list = field(call, 'arguments')?.namedChild(1);
  for (const item of list?.type === 'string' ? [list] : children(list)) {
    const names = stringOf(item) ?? stringOf(item.firstNamedChild) ?? '';
    for (const name of names.split(/[\s,]+/)) {
      scope.declare(maker.endsWith('Enum') ? 'enum-member' : 'field', item, item, visibility(name));
    }
  }
}

function readNameList(scope: Scope, node: SyntaxNode, role: 'export' | 'field'): void {
  for (const item of node.descendantsOfType('string')) {
    const name = stringOf(item) ?? '';
    if (role === 'export') scope.declare(role, item, item, { name });
    else scope.imply(role, item, item, visibility(name));
  }
}

function readAlias(scope: Scope, node: SyntaxNode): void {
  const name = node.firstNamedChild;
  scope.declare('type', name, node, {
    ...visibility(typeNames(name)[0]),
    bases: typeNames(node.lastNamedChild),
  });
}

function readImport(scope: Scope, node: SyntaxNode): void {
  const module = field(node, 'module_name')?.text;
  const last = node.lastNamedChild;
  if (last?.type === 'wildcard_import') scope.declare('export', last, node, { value: module });
  for (const item of fields(node, 'name')) {
    const alias = field(item, 'alias');
    const path = (field(item, 'name') ?? item).text;
    const name = alias?.text ?? path.split('.')[0];
    const bases = alias && name !== path ? path.split('.').slice(-1) : [];
    scope.declare('import', alias ?? item, item, { ...visibility(name), value: module ?? path, bases });
  }
}
