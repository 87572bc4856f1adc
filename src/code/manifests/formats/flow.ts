import { limitDepth, newEntry, type Entry } from './entry.js';

const TOKEN = new RegExp(
  [
    /\s+|(?:#|\/\/).*|\/\*[^]*?(?:\*\/|$)/,
    /("""[^]*?"{3,5}|'''[^]*?'{3,5}|"(?:[^"\\\n]|\\.)*"|'[^'\n]*'|(?:[^\s,:=[\]{}]|:(?=[\d/])|[ \t]+(?=\w))+|[^])/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'y',
);

export function unquote(text: string): string {
  const [, quote, body = ''] = /^("""|'''|"|')([^]*)\1$/.exec(text) ?? [];
  if (quote === undefined) return text;
  return quote.startsWith('"') ? body.replace(/\\(["\\/])/g, '$1') : body;
}

/**
 * Reads the bracketed notation that JSON, TOML values and YAML's flow style share. It keeps line numbers,
 * which their parsers do not, and reads on past comments, trailing commas and mistakes.
 */
export class FlowReader {
  private ahead?: string;

  constructor(
    private readonly text: string,
    public offset = 0,
    public line = 1,
  ) {}

  /** Reads one value into an entry. */
  read(entry: Entry, token = this.next(), depth = 0): Entry {
    limitDepth(depth);
    if (token === '{' || token === '[') this.readMembers(entry, depth);
    else if (token !== undefined) entry.value = unquote(token);
    entry.endLine = this.line;
    return entry;
  }

  private readMembers(parent: Entry, depth: number): void {
    for (
      let token = this.next();
      token !== undefined && token !== '}' && token !== ']';
      token = this.next()
    ) {
      if (token === ',') continue;
      const member = this.read(newEntry('', this.line, parent), token, depth + 1);
      if (member.value === undefined) continue;
      // In `"a":1` the colon would pass for part of a bare word.
      const isTight = this.text[this.offset] === ':';
      const following = isTight ? this.text[this.offset++] : this.next();
      if (following === ':' || following === '=') {
        [member.key, member.value] = [member.value, undefined];
        this.read(member, this.next(), depth + 1);
      } else this.ahead = following;
    }
  }

  private next(): string | undefined {
    let token = this.ahead;
    this.ahead = undefined;
    while (token === undefined) {
      TOKEN.lastIndex = this.offset;
      const match = TOKEN.exec(this.text);
      if (!match) return undefined;
      const [whole] = match;
      this.offset += whole.length;
      for (let end = whole.indexOf('\n'); end >= 0; end = whole.indexOf('\n', end + 1)) this.line++;
      token = match[1];
    }
    return token;
  }
}
