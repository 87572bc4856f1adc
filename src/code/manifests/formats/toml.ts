import { cached } from '../../../text/collections.js';
import { Lines } from '../../../text/lines.js';
import { invalid, limitDepth, newEntry, type Entry } from './entry.js';
import { FlowReader, unquote } from './flow.js';

const KEY_PART = /[\w-]+|"[^"]*"|'[^']*'/g;
const TABLE = /^\s*\[(\[)?([^\]]+)\]/;
const ASSIGNMENT = /^((?:[\w\s.-]|"[^"]*"|'[^']*')+)=(?=\s*\S)/;

export function tolerantToml(text: string): Entry {
  const lines = new Lines(text);
  const root = newEntry('', 1);
  const index = new Map<Entry, Map<string, Entry>>();
  const descend = (from: Entry, dotted: string, line: number): Entry => {
    const keys = (dotted.match(KEY_PART) ?? []).map(unquote);
    limitDepth(keys.length);
    return keys.reduce((holder, key) => {
      // Below an array of tables, a key belongs to the latest one.
      const last = holder.children.at(-1);
      const parent = last?.key === '' ? last : holder;
      const known = cached(index, parent, () => new Map());
      return cached(known, key, () => newEntry(key, line, parent));
    }, from);
  };

  let table = root;
  for (let line = 1; line <= lines.count; line++) {
    const source = lines.line(line);
    const [, isArray, header] = TABLE.exec(source) ?? [];
    const [, key] = ASSIGNMENT.exec(source) ?? [];
    if (header !== undefined) {
      table = descend(root, header, line);
      if (isArray) table = newEntry('', line, table);
    } else if (key !== undefined) {
      const reader = new FlowReader(text, lines.start(line) + key.length + 1, line);
      table.endLine = line = reader.read(descend(table, key, line)).endLine;
    }
  }
  return root;
}

export async function strictToml(text: string): Promise<Entry> {
  const root = tolerantToml(text);
  const { parse } = await import('smol-toml');
  try {
    parse(text, { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    throw invalid('TOML', error);
  }
  return root;
}
