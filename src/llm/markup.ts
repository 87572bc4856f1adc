import type { Passage } from '../docs/outline.js';
import type { Page } from '../docs/page.js';
import type { Span } from '../text/lines.js';

/** A stretch of a page, taken apart. */
export interface Markup {
  text: string;
  /** The text without its code. */
  prose: string;
  codeSpans: string[];
  codeBlocks: string[];
  /** Destinations, with Markdown's escapes undone. */
  links: string[];
  /** Backticks that open no code span. */
  strayTicks: number;
}

export function markupOf(page: Page, { start, end }: Span): Markup {
  const passages = page.outline.passages.filter((passage) => passage.start < end && start < passage.end);
  page.prepare(passages);
  const inlines = passages.map((passage) => page.inline(passage));
  const spans = inlines.flatMap(({ code }) => code);
  // What a `<pre>` holds is rendered as HTML.
  const blocks = passages.filter(
    (passage) => passage.kind === 'code' && !/^\s*<pre/i.test(page.slice(passage)),
  );
  let prose = '';
  let copiedUpTo = start;
  for (const code of [...spans, ...blocks].sort((a, b) => a.start - b.start)) {
    prose += `${page.text.slice(copiedUpTo, Math.min(code.start, end))} `;
    copiedUpTo = Math.max(copiedUpTo, code.end);
  }
  prose += page.text.slice(copiedUpTo, end);
  return {
    text: page.slice({ start, end }),
    prose,
    codeSpans: spans.map((span) => page.slice(span)),
    codeBlocks: blocks.map((block) =>
      page.slice({ start: Math.max(start, block.start), end: Math.min(end, block.end) }),
    ),
    links: inlines.flatMap(({ links }) => links.map(({ url }) => url)),
    strayTicks: (prose.match(/`+/g)?.length ?? 0) - 2 * spans.length,
  };
}

/** What no edit may change: headings, code blocks, tables and their columns, comments and what is ignored. */
export function shapeOf(page: Page): string {
  const cells = (row: Passage): number =>
    page
      .slice(row)
      .trim()
      .replace(/^\||\|$/g, '')
      .split(/(?<!\\)\|/).length;
  const { passages, optedOut } = page.outline;
  const marks = passages.flatMap((passage) => {
    const { kind, depth, info, parent, ignored } = passage;
    if (ignored) return [page.slice(passage)];
    if (kind === 'heading' || kind === 'code') return [`${kind} ${depth ?? info ?? ''}`];
    if (kind !== 'row') return [];
    return parent?.kind === 'row' && cells(parent) === cells(passage) ? [] : [`row ${cells(passage)}`];
  });
  return JSON.stringify([
    optedOut,
    page.frontMatter,
    marks,
    page.text.match(/```+|~~~+|<!--|-->|docs-drift-ignore/g),
  ]);
}
