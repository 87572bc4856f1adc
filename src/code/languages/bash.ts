import { valueOf } from '../nodes.js';
import type { SyntaxNode } from '../syntax.js';
import type { Details, Scope } from './scope.js';
import { children, field, type MaybeNode } from './tree.js';

const LOCAL = /^(local\b|(declare|typeset)\b(?! +-\w*g))/;

export function readBash(root: SyntaxNode, scope: Scope): void {
  let insideUntil = 0;
  let locals = new Set<string>();
  for (const node of root.descendantsOfType([
    'function_definition',
    'declaration_command',
    'variable_assignment',
  ])) {
    const isInside = node.startIndex < insideUntil;
    if (node.type === 'function_definition') {
      scope.declare('function', field(node, 'name'), node);
      if (!isInside) [insideUntil, locals] = [node.endIndex, new Set()];
    } else if (node.type === 'declaration_command') {
      if (!isInside || !LOCAL.test(node.text)) continue;
      for (const item of children(node)) locals.add((field(item, 'name') ?? item).text);
    } else {
      const name = field(node, 'name');
      if (name?.type !== 'variable_name' || node.parent?.type === 'command') continue;
      // A function's variables are global too, but by custom only those in capitals are meant to be.
      if (isInside && (locals.has(name.text) || /[a-z]/.test(name.text))) continue;
      scope.imply('variable', name, node, isInside ? {} : wordOf(field(node, 'value')));
    }
  }
}

/** A bare word is a string in the shell. */
function wordOf(node: MaybeNode): Details {
  return node?.type === 'word' ? { value: node.text } : valueOf(node);
}
