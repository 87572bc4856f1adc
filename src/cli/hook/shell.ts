// Reads a shell command for the programs that it would start. Nothing is run.
import { homedir } from 'node:os';
import { isAbsolute, resolve } from 'node:path';
import { parserFor, type SyntaxNode } from '../../code/syntax.js';
import { wordOf, type Variables, type Word } from './words.js';

interface Shell {
  /** Undefined after a `cd` to somewhere that only the running shell knows. */
  directory: string | undefined;
  variables: Variables;
}

export interface Call extends Shell {
  /** Without its directory. */
  program: string;
  args: Word[];
}

const SUBSHELLS = new Set(['subshell', 'command_substitution', 'process_substitution']);
const NOT_RUN = new Set(['heredoc_body', 'function_definition']);
/** Programs that run the rest of their arguments. */
const WRAPPERS = new Set(['command', 'env', 'exec', 'nice', 'nohup', 'sudo', 'time', 'timeout']);
const SHELLS = new Set(['sh', 'bash', 'zsh', 'dash']);

/** The calls in the order in which they would start, on every branch. */
export async function callsIn(script: string, shell: Shell): Promise<Call[]> {
  const parse = await parserFor('bash');
  const calls: Call[] = [];
  for (const call of parse(script, (root) => visit(root, copyOf(shell)))) {
    const inner = scriptGivenTo(call);
    calls.push(...(inner === undefined ? [call] : await callsIn(inner, call)));
  }
  return calls;
}

export function changeDirectory(from: string | undefined, to: Word): string | undefined {
  if (!to.isKnown || to.text === '-') return undefined;
  return from === undefined && !isAbsolute(to.text) ? undefined : resolve(from ?? '', to.text);
}

function visit(node: SyntaxNode, outer: Shell): Call[] {
  if (NOT_RUN.has(node.type)) return [];
  const shell = SUBSHELLS.has(node.type) ? copyOf(outer) : outer;
  const calls = node.namedChildren.flatMap((child) => visit(child, shell));
  if (node.type === 'variable_assignment' && node.parent?.type !== 'command') assign(node, shell.variables);
  if (node.type !== 'command') return calls;

  const call = callOf(node, shell);
  if (call.program === 'popd') shell.directory = undefined;
  if (call.program === 'cd' || call.program === 'pushd') {
    const target = call.args.find(({ text }) => !/^-./.test(text)) ?? { text: homedir(), isKnown: true };
    shell.directory = changeDirectory(shell.directory, target);
  }
  return [...calls, call];
}

function callOf(node: SyntaxNode, shell: Shell): Call {
  const { directory, variables } = copyOf(shell);
  variables.PWD = directory;
  const words = [...node.childrenForFieldName('name'), ...node.childrenForFieldName('argument')].map((word) =>
    wordOf(word, variables),
  );
  for (const child of node.namedChildren) if (child.type === 'variable_assignment') assign(child, variables);

  const nextProgram = (): string => words.shift()?.text.replace(/^.*[/\\]|\.exe$/g, '') ?? '';
  let program = nextProgram();
  while (WRAPPERS.has(program)) {
    while (/^(-|\d|\w+=)/.test(words[0]?.text ?? '')) {
      const [name = '', ...value] = words.shift()?.text.split('=') ?? [];
      if (name === '-u') words.shift();
      if (value.length > 0) variables[name] = value.join('=');
    }
    program = nextProgram();
  }
  return { program, args: words, directory, variables };
}

function assign(node: SyntaxNode, variables: Variables): void {
  const value = node.childForFieldName('value');
  const word = value ? wordOf(value, variables) : { text: '', isKnown: true };
  variables[node.childForFieldName('name')?.text ?? ''] = word.isKnown ? word.text : undefined;
}

function scriptGivenTo({ program, args }: Call): string | undefined {
  if (program === 'eval') return args.map(({ text }) => text).join(' ');
  const at = SHELLS.has(program) ? args.findIndex(({ text }) => /^-[a-z]*c[a-z]*$/.test(text)) : -1;
  return at < 0 ? undefined : args[at + 1]?.text;
}

function copyOf({ directory, variables }: Shell): Shell {
  return { directory, variables: { ...variables } };
}
