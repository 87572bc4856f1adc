import type { FileFact } from '../../model/fact.js';
import { groupBy } from '../../text/collections.js';
import { splitLines } from '../../text/lines.js';
import { fact, onLine, UNLISTED } from './facts.js';

/** A line at the margin and the indented lines below it. */
interface Block {
  head: string;
  body: string[];
  line: number;
  endLine: number;
}

const MAKE_RULE = /^([^:=#]+?)&?::?(?![:=])(.*)$/;
const MAKE_DIRECTIVE = /^(if(n?eq|n?def)|else|endif)\b/;
const JUST_RECIPE = /^@?([a-zA-Z_][\w-]*)((?:\s.*?)?:(?!=).*)$/;

function blocksOf(text: string, isBody: RegExp): Block[] {
  const blocks: Block[] = [];
  let continues = false;
  for (const [index, source] of splitLines(text).entries()) {
    const [block, content, line] = [blocks.at(-1), source.trim(), index + 1];
    if (block && (continues || (content !== '' && isBody.test(source)))) {
      if (continues && block.body.length === 0) block.head = `${block.head.slice(0, -1)} ${content}`;
      else block.body.push(content);
      block.endLine = line;
    } else if (!/^(#|$)/.test(content) && !(MAKE_DIRECTIVE.test(content) && !content.includes(':'))) {
      blocks.push({ head: content, body: [], line, endLine: line });
    }
    continues = content.endsWith('\\') && !content.startsWith('#');
  }
  return blocks;
}

function recipe(tool: string, name: string, signature: string, block: Block): FileFact {
  const value = [signature.replace(/#.*/, '').trim(), ...block.body].join('\n').trim();
  return fact('script', name, [tool], { ...block, value });
}

/** A pattern rule keeps its `%`, and a variable in a target's name becomes one. */
export function readMakefile(text: string): FileFact[] {
  const blocks = blocksOf(text, /^\t/);
  const assignments = groupBy(
    blocks.map(({ head }) => /^([\w-]+)\s*[:?+]*=(.*)$/.exec(head) ?? []),
    ([, variable]) => variable,
  );
  const assigned = (name: string): string | undefined => {
    const values = (assignments.get(name) ?? []).map(([, , value = '']) => value.trim());
    return values.length > 0 && values.every((value) => !value.includes('$')) ? values.join(' ') : undefined;
  };
  return blocks.flatMap((block) => {
    if (/^([-s]?include\s|\$[({](eval|foreach|call)\s|\.DEFAULT\s*:)/.test(block.head))
      return [fact('script', UNLISTED, ['make'], onLine(block.line, block.head))];
    const [, written, rest = ''] = MAKE_RULE.exec(block.head.replace(/(\$[({]\w+):[^)}]*/g, '$1 ')) ?? [];
    if (written === undefined || /^(\.[A-Z]|\$[({](error|warning|info|shell)\s)/.test(written)) return [];
    // `target: NAME = value` only sets a variable.
    if (/^\s*(export\s+)?[\w-]+\s*[:?+]?=/.test(rest)) return [];
    const targets = written
      .replace(/\$[({](\w+)[)}]/g, (_, name: string) => assigned(name) ?? '%')
      .replace(/\$[({].*[)}]/, '%');
    return (targets.match(/\S+/g) ?? []).map((name) =>
      recipe('make', name === '%' ? UNLISTED : name, rest, block),
    );
  });
}

export function readJustfile(text: string): FileFact[] {
  return blocksOf(text, /^\s/).flatMap((block) => {
    if (/^(import\??\s+["']|set\s+fallback\b(?!.*false))/.test(block.head))
      return [fact('script', UNLISTED, ['just'], onLine(block.line, block.head))];
    const [, other] = /^(?:alias|mod\??)\s+([\w-]+)\s*(?::=|["'#]|$)/.exec(block.head) ?? [];
    if (other !== undefined) return [fact('script', other, ['just'], onLine(block.line))];
    const [, name, rest = ''] =
      (/^(\w+\s+)?[\w-]+\s*:=/.test(block.head) ? null : JUST_RECIPE.exec(block.head)) ?? [];
    return name === undefined ? [] : [recipe('just', name, rest.replace(/^\s*:/, ''), block)];
  });
}
