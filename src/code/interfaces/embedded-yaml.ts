import type { FileFact } from '../../model/fact.js';
import { splitLines } from '../../text/lines.js';
import type { Element } from './element.js';

const ENTRY = /^(\s*(?:- )?)([a-zA-Z_][\w.-]*):(?:\s+(.*))?$/;
const FILLER = /^\s*(#|- |---|$)/;
const SCALAR = /^(?:(["'])(.*?)\1|([^#|>[{&*].*?))\s*(?:\s#.*)?$/;
const MIN_KEYS = 2;
const MAX_VALUE_LENGTH = 200;

/** The keys of a multi-line string, if all of it reads as YAML. */
export function embeddedYamlIn(literal: Element, holder: readonly string[]): FileFact[] {
  const facts: FileFact[] = [];
  const open: { indent: number; name: string }[] = [];
  let blockIndent = Infinity;
  const body = literal.string ?? literal.text.replace(/^`|`$|\w+\s*$/g, '');
  for (const [index, text] of splitLines(body.replace(/^\\(?=\r?\n)/, '')).entries()) {
    if (text.search(/\S|$/) > blockIndent) continue;
    const [, lead = '', name, rest = ''] = ENTRY.exec(text) ?? [];
    if (name === undefined) {
      if (FILLER.test(text)) continue;
      return [];
    }
    const indent = lead.length;
    blockIndent = /^[|>]/.test(rest) ? indent : Infinity;
    while ((open.at(-1)?.indent ?? -1) >= indent) open.pop();
    const scalar = rest.length > MAX_VALUE_LENGTH ? null : SCALAR.exec(rest);
    const value = scalar?.[2] ?? scalar?.[3];
    const line = literal.node.startPosition.row + 1 + index;
    const owner = [...holder, ...open.map((key) => key.name)];
    facts.push({ kind: 'config', name, owner, line, endLine: line, ...(value !== undefined && { value }) });
    open.push({ indent, name });
  }
  return facts.length >= MIN_KEYS ? facts : [];
}
