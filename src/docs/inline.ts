import type { Nodes } from 'mdast';
import { LIMITS } from '../model/limits.js';
import { lastAtOrBefore, type Span } from '../text/lines.js';
import { withinTimeLimit } from '../text/time-limit.js';
import { pastLimit } from '../model/errors.js';
import { inlineParser } from './remark.js';

export interface Link extends Span {
  /** The destination with Markdown's escapes undone. The span is where it is written. */
  url: string;
  /** The text that a reader clicks. */
  label?: Span;
}

/** What is inside one passage. Every offset is into the page. */
export interface Inline {
  /** The contents of code spans. */
  code: Span[];
  links: Link[];
  /** What a reader does not take as a statement: destinations, tags, comments and struck-out text. */
  hidden: Span[];
  /** The text as it is rendered. */
  plain: string;
}

interface Batch {
  joined: string;
  parts: { inline: Inline; at: number; shift: number }[];
}

/** remark needs hundreds of bytes of memory for each one that it reads, until the call returns. */
const BATCH_LENGTH = 16_000;
const MARKUP = /[`[<*_~&\\]|:\/\//;
const DEFINITION =
  /^([ \t]*\[[^\]^\n][^\]\n]*\]:\s*<?)((?<=<)[^<>\n]+|[^\s<>]+)>?(?:[ \t]+["'(].*["')])?[ \t]*$/gm;
const HTML_URL = /(\s(?:href|src|srcset|poster)\s*=\s*["']?)((?<=["'])[^"'<>{]+|[^\s"'<>{]+)/gi;
/** No text this short can take long, and the watchdog costs more than parsing it. */
const HARMLESS_LENGTH = 1000;
const SEPARATOR = '\n\n';

/** Parses several passages of one page together, since each call to remark has a fixed cost. */
export function parseInlines(text: string, passages: readonly Span[], deadline: number): Inline[] {
  const batches: Batch[] = [];
  const inlines = passages.map(({ start, end }) => {
    const source = text
      .slice(start, end)
      .replace(/(?<=\n)[ \t]*>[ \t>]*/g, (marks) => ' '.repeat(marks.length));
    const inline: Inline = { code: [], links: [], hidden: [], plain: source };
    if (!MARKUP.test(source)) return inline;
    let batch = batches.at(-1);
    if (!batch || batch.joined.length > BATCH_LENGTH) batches.push((batch = { joined: '', parts: [] }));
    batch.parts.push({ inline, at: batch.joined.length, shift: start - batch.joined.length });
    inline.plain = '';
    batch.joined += takeDefinitions(source, start, inline) + SEPARATOR;
    return inline;
  });
  for (const { joined, parts } of batches) {
    if (performance.now() > deadline)
      throw pastLimit('parsing it took', LIMITS.pageMilliseconds / 1000, 'seconds');
    const parser = inlineParser();
    const parse = (): void => {
      for (const node of parser(joined).children) {
        const owner = parts[lastAtOrBefore(parts, node.position?.start.offset ?? 0, ({ at }) => at)];
        if (owner) collect(node, joined, owner.shift, owner.inline);
      }
    };
    if (joined.length < HARMLESS_LENGTH) parse();
    else withinTimeLimit('parsing it', parse);
  }
  return inlines;
}

/** Records `[label]: url` lines and blanks them. Their uses need no check of their own. */
function takeDefinitions(source: string, start: number, inline: Inline): string {
  if (!source.startsWith('[')) return source;
  return source.replace(DEFINITION, (whole: string, lead: string, url: string, at: number) => {
    inline.links.push({ url, start: start + at + lead.length, end: start + at + lead.length + url.length });
    inline.hidden.push({ start: start + at, end: start + at + whole.length });
    return ' '.repeat(whole.length);
  });
}

function collect(node: Nodes, source: string, shift: number, inline: Inline): void {
  const start = node.position?.start.offset ?? 0;
  const end = node.position?.end.offset ?? 0;
  const at = (from: number, to: number): Span => ({ start: from + shift, end: to + shift });
  if (node.type === 'text' || node.type === 'inlineCode') inline.plain += node.value;
  if (node.type === 'inlineCode') {
    const written = source.slice(start, end);
    const ticks = written.length - written.replace(/^`+/, '').length;
    const padded = written.slice(ticks, -ticks);
    const from = start + ticks + padded.length - padded.trimStart().length;
    inline.code.push(at(from, from + padded.trim().length));
  } else if (node.type === 'html') {
    inline.hidden.push(at(start, end));
    collectHtml(source, start, end, shift, inline);
  } else if (node.type === 'delete') {
    inline.hidden.push(at(start, end));
  } else if ((node.type === 'link' || node.type === 'image') && node.position) {
    const labelEnd = node.type === 'link' ? (node.children.at(-1)?.position?.end.offset ?? start) : undefined;
    const isInline = /^!?\[/.test(source.slice(start, start + 2));
    const opening = labelEnd === undefined ? source.lastIndexOf('](', end) : source.indexOf('](', labelEnd);
    const written = isInline ? destinationAt(source, opening + 2, end - 1) : { start, end };
    const inset = !isInline && source[start] === '<' ? 1 : 0;
    const label = isInline ? at(start, opening) : undefined;
    inline.links.push({ url: node.url, label, ...at(written.start + inset, written.end - inset) });
    inline.hidden.push(at(isInline ? opening : start, end));
  }
  if ('children' in node) for (const child of node.children) collect(child, source, shift, inline);
}

function collectHtml(source: string, start: number, end: number, shift: number, inline: Inline): void {
  const tag = source.slice(start, end);
  if (tag.startsWith('<!--')) return;
  if (/^<(code|tt)>$/i.test(tag)) {
    const content = /^[^<\n]+(?=<\/)/.exec(source.slice(end, end + 300))?.[0];
    if (content) inline.code.push({ start: end + shift, end: end + content.length + shift });
  }
  for (const { 1: lead = '', 2: value = '', index } of tag.matchAll(HTML_URL)) {
    const written = /srcset/i.test(lead) ? (value.split(/[\s,]/)[0] ?? '') : value;
    const from = start + index + lead.length + shift;
    inline.links.push({ url: written.replaceAll('&amp;', '&'), start: from, end: from + written.length });
  }
}

/** Where the destination is written, between a link's parentheses and before any title. */
function destinationAt(source: string, from: number, to: number): Span {
  const [, lead = '', written = ''] = /^(\s*<?)((?<=<)[^>]*|\S*)/.exec(source.slice(from, to)) ?? [];
  return { start: from + lead.length, end: from + lead.length + written.length };
}
