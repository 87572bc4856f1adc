import type { FileFact } from '../../model/fact.js';
import { linesOf, stringOf, valueOf } from '../nodes.js';
import type { SyntaxNode } from '../syntax.js';
import { dashed, spellingsIn } from './flag-spellings.js';

const SHELL_OWN =
  /^(BASH\w*|OPTARG|OPTIND|IFS|PWD|OLDPWD|RANDOM|LINENO|FUNCNAME|PIPESTATUS|REPLY|SECONDS|E?UID|PPID|OSTYPE|COMP_\w+)$/;
const EXPANSION = /^\$\{?([A-Z][A-Z\d_]+)\b(?:(:?[-=?])([^]*)\}$)?/;

/** The variables, flags and subcommands of a shell script. */
export function shellInterfacesIn(root: SyntaxNode): FileFact[] {
  return [
    ...variables(root),
    ...root.descendantsOfType('case_statement').flatMap(casePatterns),
    ...comparedFlags(root),
  ];
}

function variables(root: SyntaxNode): FileFact[] {
  const assignedAt = firstAssignments(root);
  return root.descendantsOfType(['expansion', 'simple_expansion']).flatMap((node) => {
    const [, name, operator, fallback = ''] = EXPANSION.exec(node.text.trimStart()) ?? [];
    if (!name || SHELL_OWN.test(name)) return [];
    const assigned = assignedAt.get(name);
    if (assigned !== undefined && (!operator || assigned <= node.startIndex)) return [];
    const hasDefault = fallback !== '' && !operator?.endsWith('?');
    const value = /[$`]/.test(fallback) ? { value: fallback, computed: true } : stringOrWord(node, fallback);
    return { kind: 'env' as const, name, owner: [], ...linesOf(node), ...(hasDefault && value) };
  });
}

function stringOrWord(expansion: SyntaxNode, word: string): Pick<FileFact, 'value' | 'computed'> {
  return /^["']/.test(word) ? valueOf(expansion.lastNamedChild) : { value: word };
}

/** The offset from which the script has given each variable a value of its own. */
function firstAssignments(root: SyntaxNode): Map<string, number> {
  const offsets = new Map<string, number>();
  for (const node of root.descendantsOfType([
    'variable_assignment',
    'for_statement',
    'command',
    'declaration_command',
  ])) {
    const { text, type } = node;
    const isLoop = type === 'for_statement';
    const names = type.endsWith('command')
      ? /^(?:\w+=\S* )?(?:read|mapfile|readarray|getopts|local|declare)\s([^<=]*)/.exec(text)?.[1]
      : /^(?:for\s+)?(\w+)/.exec(text)?.[1];
    for (const name of names?.split(/\s+/) ?? []) {
      if (!offsets.has(name)) offsets.set(name, isLoop ? node.startIndex : node.endIndex);
    }
  }
  return offsets;
}

function casePatterns(statement: SyntaxNode): FileFact[] {
  const subject = /\w+/.exec(statement.childForFieldName('value')?.text ?? '')?.[0] ?? '';
  const readsGetopts = new RegExp(`\\bgetopts\\s+\\S+\\s+${subject}\\b`).test(
    statement.parent?.parent?.text ?? '',
  );
  const readsCommand = /^(1|(sub_?)?(cmd|command)|action)$/i.test(subject);
  return statement.namedChildren.flatMap((item) =>
    item.childrenForFieldName('value').flatMap((pattern) => {
      const word = pattern.text.replace(/["']|[=?]*\*$/g, '');
      const at = { owner: [], ...linesOf(pattern, item) };
      const flags = readsGetopts && /^\w$/.test(word) ? [dashed(word)] : spellingsIn(word);
      if (flags.length > 0) return flags.map((name): FileFact => ({ kind: 'flag', name, ...at }));
      const isCommand = readsCommand && /^[a-z][\w:-]*$/.test(word) && !pattern.text.endsWith('*');
      return isCommand ? [{ kind: 'command' as const, name: word, ...at }] : [];
    }),
  );
}

function comparedFlags(root: SyntaxNode): FileFact[] {
  return root.descendantsOfType('binary_expression').flatMap((test) => {
    const right = /\s[=!]=?\s+["']?-/.test(test.text) ? test.childForFieldName('right') : null;
    if (!right) return [];
    return spellingsIn(stringOf(right) ?? right.text).map((name): FileFact => ({
      kind: 'flag',
      name,
      owner: [],
      ...linesOf(right),
      computed: true,
    }));
  });
}
