import { LIMITS } from '../../../model/limits.js';
import { Lines } from '../../../text/lines.js';
import { invalid, limitDepth, newEntry, type Entry } from './entry.js';
import { FlowReader, unquote } from './flow.js';

const KEY = /^("[^"]*"|'[^']*'|[^\s"'#[{](?:[^:#]|:(?=\S))*):(?:\s+|$)/;
const PROPERTIES = /^(?:[&!]\S*(?:\s+|$))+/;
const QUOTED = /^("(?:[^"\\]|\\.)*"|'[^']*')\s*(?:#|$)/;

/**
 * The documents of a YAML file, read by indentation. Unlike a parser it keeps every key of a template or of
 * a file with a mistake in it, and it is quick enough for thousands of files.
 */
export function tolerantYaml(text: string): Entry[] {
  const lines = new Lines(text);
  let root = newEntry('', 1);
  const documents = [root];
  let open: { entry: Entry; indent: number }[] = [];

  const begin = (key: string, indent: number, line: number): Entry => {
    while ((open.at(-1)?.indent ?? -1) >= indent) open.pop();
    const entry = newEntry(key, line, open.at(-1)?.entry ?? root);
    limitDepth(open.push({ entry, indent }));
    return entry;
  };

  for (let line = 1; line <= lines.count; line++) {
    const source = lines.line(line).trimEnd();
    let column = source.search(/\S/);
    if (column < 0) continue;
    const last = open.at(-1);
    if (last?.entry.value !== undefined && column > last.indent && !source.startsWith('#', column)) {
      last.entry.value += `${last.entry.value && '\n'}${source.slice(column)}`;
    } else if (/^---(\s|$)/.test(source)) {
      documents.push((root = newEntry('', line)));
      open = [];
    } else if (/^(#|%|\{[{%])/.test(source.slice(column))) {
      continue;
    } else {
      // A list may stand at the indentation of its key, so an item counts as half a column deeper.
      for (let dash; (dash = /^-(?:\s+|$)/.exec(source.slice(column))); column += dash[0].length)
        begin('', column + 0.5, line);
      const [lead = '', key] = KEY.exec(source.slice(column)) ?? [];
      const entry =
        key === undefined ? (open.at(-1)?.entry ?? root) : begin(unquote(key.trim()), column, line);
      const rest = source.slice(column + lead.length).replace(PROPERTIES, '');
      if (/^(\[|\{(?![{%]))/.test(rest))
        line = new FlowReader(text, lines.start(line) + source.length - rest.length, line).read(
          entry,
        ).endLine;
      else if (entry.children.length === 0 && !/^(#|$)/.test(rest)) entry.value = scalarOf(rest);
    }
    for (const { entry } of open) entry.endLine = line;
  }
  return documents.filter(({ children }) => children.length > 0);
}

function scalarOf(written: string): string {
  if (/^[|>]/.test(written)) return '';
  const [, quoted] = QUOTED.exec(written) ?? [];
  return quoted === undefined ? written.replace(/\s#.*/, '').trimEnd() : unquote(quoted);
}

export async function strictYaml(text: string): Promise<Entry | undefined> {
  const [root] = tolerantYaml(text);
  if (text.length > LIMITS.comparedLength) return root;
  const { syntaxErrorIn } = await import('./yaml-syntax.js');
  const error = syntaxErrorIn(text);
  if (error) throw invalid('YAML', error);
  return root;
}
