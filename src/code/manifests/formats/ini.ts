import { splitLines } from '../../../text/lines.js';
import { newEntry, type Entry } from './entry.js';
import { unquote } from './flow.js';

/** INI and `.properties`. The indented lines that continue a value are its list items. */
export function tolerantIni(text: string): Entry {
  const root = newEntry('', 1);
  let section = root;
  let open: { entry: Entry; indent: number } | undefined;
  for (const [index, source] of splitLines(text).entries()) {
    const [line, content, indent] = [index + 1, source.trim(), source.search(/\S/)];
    if (/^([#;!]|$)/.test(content)) continue;
    const [, header] = /^\[(.+)\]$/.exec(content) ?? [];
    const [, key, value = ''] = /^([\w.[\]-]+)\s*[=:](.*)$/.exec(content) ?? [];
    if (open && indent > open.indent) {
      newEntry('', line, open.entry).value = content;
      open.entry.endLine = line;
    } else if (header !== undefined) {
      section = newEntry(header, line, root);
      open = undefined;
    } else if (key !== undefined) {
      open = { entry: newEntry(key, line, section), indent };
      if (value.trim() !== '') open.entry.value = unquote(value.trim());
    }
    section.endLine = line;
  }
  return root;
}
