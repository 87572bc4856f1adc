/** Offsets into a text: `start` is included and `end` is not. */
export interface Span {
  start: number;
  end: number;
}

export interface Position {
  line: number;
  column: number;
}

const LINE_END = /\r\n?|\n/g;

export function contains(span: Span | undefined, offset: number): boolean {
  return span !== undefined && span.start <= offset && offset < span.end;
}

export function splitLines(text: string): string[] {
  return text.split(LINE_END);
}

/** The index of the last item whose key is at most `value`, or -1. The items are sorted by key. */
export function lastAtOrBefore<T>(items: readonly T[], value: number, key: (item: T) => number): number {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (key(items[middle] as T) <= value) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** Converts between offsets and positions. Lines and columns count from 1. */
export class Lines {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    for (const match of text.matchAll(LINE_END)) this.starts.push(match.index + match[0].length);
  }

  get count(): number {
    return this.starts.length;
  }

  position(offset: number): Position {
    const line = lastAtOrBefore(this.starts, offset, (start) => start) + 1;
    return { line, column: offset - this.start(line) + 1 };
  }

  offset({ line, column }: Position): number {
    return this.start(line) + column - 1;
  }

  start(line: number): number {
    return this.starts[line - 1] ?? this.text.length;
  }

  /** One line, without its line end. */
  span(line: number): Span {
    const start = this.start(line);
    let end = this.start(line + 1);
    if (end > start && this.text[end - 1] === '\n') end--;
    if (end > start && this.text[end - 1] === '\r') end--;
    return { start, end };
  }

  /** What ends a line. The last line has nothing, so it is given what ends the one before it. */
  lineEnd(line: number): string {
    const ended = Math.min(line, this.count - 1);
    return ended < 1 ? '\n' : this.text.slice(this.span(ended).end, this.start(ended + 1));
  }

  line(line: number): string {
    const { start, end } = this.span(line);
    return this.text.slice(start, end);
  }
}
