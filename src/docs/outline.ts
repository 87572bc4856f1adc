import { pastLimit, UnreadableError } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import type { Lines, Span } from '../text/lines.js';

/** One block of a page: the smallest part that can be parsed without the rest. */
export interface Passage extends Span {
  /** An `item` is the first paragraph of a list item, and a `row` is one line of a table. */
  kind: 'heading' | 'paragraph' | 'item' | 'row' | 'code';
  /** Its place among the page's passages. */
  index: number;
  /** The heading that it stands under. For a heading, the one above it in rank. */
  heading?: Passage;
  /** The list item that it stands in, or a row's header row. */
  parent?: Passage;
  /** A heading's rank, from 1. */
  depth?: number;
  /** What follows a code block's opening fence. Empty for an indented block. */
  info?: string;
  /** A `docs-drift-ignore` comment covers it. */
  ignored?: boolean;
}

export interface Outline {
  /** The text between the front matter's delimiters. */
  frontMatter?: Span;
  passages: Passage[];
  /** The page has a `docs-drift-ignore-file` comment. */
  optedOut: boolean;
}

const QUOTE_MARKS = /^(?:[ \t]*>)+ ?/;
const FENCE = /^(`{3,}(?!.*`)|~{3,})(.*)$/;
const HEADING = /^(#{1,6})(?:[ \t]+|$)/;
const LIST_MARKER = /^(?:[-*+]|\d{1,9}[.)])(?:[ \t]{1,4}(?![ \t])|[ \t]|$)/;
const RULE = /^([-*_])(?:[ \t]*\1){2,}[ \t]*$/;
const TABLE_DELIMITER = /^(?=.*\|)(?=.*-)[-|: \t]+$/;
/** MkDocs admonitions and tabs, whose indented body is Markdown and not code. */
const INDENTED_CONTAINER = /^(?:!!!|\?\?\?\+?|===) +["\w]/;
const SETTING = /^(\[|["']?[\p{L}\p{N}_$.-]+["']?\s*[:=])/u;
const IGNORE = /(?:<!--|\{\/\*)\s*docs-drift-ignore(-file)?(?![\w-])/;
const RAW_BLOCKS: readonly [opening: RegExp, closing: RegExp][] = [
  [/^<!--/, /-->/],
  [/^\{\/\*/, /\*\/\}/],
  [/^<script\b/i, /<\/script>|\/>$/i],
  [/^<style\b/i, /<\/style>/i],
];

/**
 * Cuts a page into passages, line by line. remark does this too, but at a hundredth of the speed,
 * and it loses the fences inside MDX components. So remark gets only the passages that matter.
 */
export function outlineOf(text: string, lines: Lines, isMdx: boolean): Outline {
  return new Scanner(text, lines, isMdx).scan();
}

class Scanner {
  private readonly outline: Outline = { passages: [], optedOut: false };
  /** The open list items and admonitions, by the column where their content starts. */
  private readonly containers: { indent: number; item?: Passage }[] = [];
  private line = 1;
  private heading?: Passage;
  /** The passage that the next line may continue. */
  private open?: Passage;
  private ignoreNext = false;
  /** The first passage after an ignore comment, while its block lasts. */
  private ignoredBlock?: Passage;

  constructor(
    private readonly text: string,
    private readonly lines: Lines,
    private readonly isMdx: boolean,
  ) {}

  scan(): Outline {
    this.skipFrontMatter();
    for (; this.line <= this.lines.count; this.line++) {
      const { start, end } = this.lines.span(this.line);
      const source = this.text.slice(start, end);
      const marks = QUOTE_MARKS.exec(source)?.[0] ?? '';
      if (marks.split('>').length > LIMITS.nesting) throw tooDeep();
      const content = source.slice(marks.length).trimStart();
      const indent = source
        .slice(marks.length, source.length - content.length)
        .replaceAll('\t', '    ').length;
      if (content !== '') this.read(content.trimEnd(), end - content.length, indent, marks !== '');
      else if (this.open?.kind !== 'code') this.open = undefined;
    }
    return this.outline;
  }

  private skipFrontMatter(): void {
    const delimiter = this.lines.line(1).trimEnd();
    if (delimiter !== '---' && delimiter !== '+++') return;
    for (let line = 2; line <= this.lines.count; line++) {
      if (this.lines.line(line).trimEnd() !== delimiter) continue;
      const body = { start: this.lines.start(2), end: this.lines.start(line) };
      // Two rules with prose between them are not front matter.
      const first = /^[ \t]*([^#\s].*)/m.exec(this.text.slice(body.start, body.end))?.[1];
      if (first !== undefined && !SETTING.test(first)) return;
      this.outline.frontMatter = body;
      this.line = line + 1;
      return;
    }
  }

  private read(content: string, start: number, indent: number, isQuoted: boolean): void {
    const end = start + content.length;
    const inProse = this.open !== undefined && this.open.kind !== 'code';
    if (!inProse || !this.isPlainText(content)) {
      while (indent < (this.containers.at(-1)?.indent ?? 0)) this.containers.pop();
    }
    const isDeep = !this.isMdx && indent >= (this.containers.at(-1)?.indent ?? 0) + 4;
    if (isDeep && !inProse && !FENCE.test(content) && !this.followsHtml(content)) {
      if (this.open) this.open.end = end;
      else this.open = this.add({ kind: 'code', start: this.lines.start(this.line), end, info: '' });
      return;
    }
    if (!inProse) this.open = undefined;
    if (!this.readStructure(content, start, indent, isQuoted)) this.readText(content, start);
  }

  private isPlainText(content: string): boolean {
    return !LIST_MARKER.test(content) && !HEADING.test(content) && !FENCE.test(content);
  }

  /** An indented tag after other tags is layout, not a code sample. */
  private followsHtml(content: string): boolean {
    const previous = this.outline.passages.at(-1);
    return (
      content.startsWith('<') && previous?.kind !== 'code' && this.text[(previous?.end ?? 0) - 1] === '>'
    );
  }

  /** Reads a line that starts or ends a block. False for a line of text. */
  private readStructure(content: string, start: number, indent: number, isQuoted: boolean): boolean {
    const { open } = this;
    const fence = FENCE.exec(content);
    const hashes = HEADING.exec(content);
    const marker = LIST_MARKER.exec(content)?.[0];
    const raw = RAW_BLOCKS.find(([opening]) => opening.test(content));
    if (fence) this.readFence(fence[1] ?? '', fence[2] ?? '', isQuoted);
    else if (hashes) {
      const title = content
        .slice(hashes[0].length)
        .replace(/(^|[ \t])#+$/, '')
        .trimEnd();
      const at = start + hashes[0].length;
      this.promote(this.add({ kind: 'heading', start: at, end: at + title.length }), hashes[0].trim().length);
    } else if (open?.kind === 'paragraph' && /^(=+|-+)$/.test(content))
      this.promote(open, content[0] === '=' ? 1 : 2);
    else if (open && open.kind !== 'row' && TABLE_DELIMITER.test(content)) this.startTable(open);
    else if (RULE.test(content)) this.open = undefined;
    else if (marker) this.readItem(content, start, indent, marker, isQuoted);
    else if (raw) this.skipRaw(content, start, raw[1]);
    else if (/^<pre\b/i.test(content)) this.readUntil(start, /<\/pre>/i);
    else if (INDENTED_CONTAINER.test(content)) {
      this.containers.push({ indent: indent + 4 });
      this.open = undefined;
    } else return false;
    return true;
  }

  private readText(content: string, start: number): void {
    const end = start + content.length;
    const { open } = this;
    if (open?.kind === 'row') this.open = this.add({ kind: 'row', start, end, parent: open.parent ?? open });
    else if (open) open.end = end;
    else this.open = this.add({ kind: 'paragraph', start, end });
    if (this.open && isIgnoreComment(content)) this.open.ignored = true;
  }

  private readItem(content: string, start: number, indent: number, marker: string, isQuoted: boolean): void {
    if (this.containers.length >= LIMITS.nesting) throw tooDeep();
    const rest = content.slice(marker.length);
    const at = start + marker.length;
    const item = this.add({ kind: 'item', start: at, end: at });
    this.containers.push({ indent: indent + Math.max(marker.length, 2), item });
    this.open = item;
    if (this.isPlainText(rest)) this.readText(rest, at);
    else this.readStructure(rest, at, indent + marker.length, isQuoted);
  }

  private readFence(fence: string, info: string, isQuoted: boolean): void {
    const start = this.lines.start(this.line + 1);
    const closing = new RegExp(`^[ \\t>]*${fence}+[ \\t]*$`);
    while (++this.line <= this.lines.count) {
      const source = this.lines.line(this.line);
      if (closing.test(source) || (isQuoted && !QUOTE_MARKS.test(source))) break;
    }
    this.add({ kind: 'code', start, end: this.lines.start(this.line), info: info.trim() });
    if (!closing.test(this.lines.line(this.line))) this.line--;
    this.open = undefined;
  }

  private readUntil(start: number, closing: RegExp): void {
    this.advanceTo(closing);
    this.add({ kind: 'code', start, end: this.lines.span(this.line).end, info: '' });
    this.open = undefined;
  }

  private skipRaw(content: string, start: number, closing: RegExp): void {
    const directive = IGNORE.exec(content);
    if (directive?.[1]) this.outline.optedOut = true;
    else if (directive) this.ignoreNext = true;
    this.advanceTo(closing);
    if (this.open?.kind !== 'row') this.open = undefined;
    const from = Math.max(start, this.lines.start(this.line));
    const last = this.text.slice(from, this.lines.span(this.line).end);
    const closer = closing.exec(last);
    const rest = closer ? last.slice(closer.index + closer[0].length).trimStart() : '';
    if (rest) this.readText(rest.trimEnd(), from + last.length - rest.length);
  }

  private advanceTo(closing: RegExp): void {
    while (this.line < this.lines.count && !closing.test(this.lines.line(this.line))) this.line++;
  }

  /** The line above a table's delimiter is its header, even when it ends a paragraph. */
  private startTable(above: Passage): void {
    const header = this.lines.span(this.line - 1);
    if (above.start < header.start) {
      above.end = this.lines.span(this.line - 2).end;
      this.open = this.add({ kind: 'row', ...header });
    } else {
      above.kind = 'row';
    }
    if (this.open) this.open.parent = undefined;
  }

  private promote(passage: Passage, depth: number): void {
    let above = this.heading;
    while (above && (above.depth ?? 0) >= depth) above = above.heading;
    this.heading = Object.assign(passage, { kind: 'heading', depth, heading: above });
    this.open = undefined;
  }

  private add(fields: Omit<Passage, 'index'>): Passage {
    const { passages } = this.outline;
    if (passages.length >= LIMITS.passages)
      throw pastLimit('it has', LIMITS.passages, 'blocks, list items and table rows');
    const parent = this.containers.findLast(({ item }) => item)?.item;
    const passage: Passage = { index: passages.length, heading: this.heading, parent, ...fields };
    passage.ignored = this.ignoreNext || this.continuesIgnoredBlock(passage);
    if (this.ignoreNext) this.ignoredBlock = passage;
    else if (!passage.ignored) this.ignoredBlock = undefined;
    this.ignoreNext = false;
    passages.push(passage);
    return passage;
  }

  /** The block after the comment may be a whole list or a whole table. */
  private continuesIgnoredBlock(passage: Passage): boolean {
    const first = this.ignoredBlock;
    if (!first) return false;
    const isSibling = passage.kind === 'item' && first.kind === 'item' && passage.parent === first.parent;
    return isSibling || passage.parent?.ignored === true;
  }
}

/** A comment at the end of a line covers that line's block. One inside backticks is only being shown. */
function isIgnoreComment(content: string): boolean {
  return content.includes('docs-drift-ignore') && IGNORE.test(content.replace(/`[^`]*`/g, ''));
}

function tooDeep(): UnreadableError {
  return new UnreadableError(`it nests more than ${LIMITS.nesting} quotes or lists`);
}
