import type { Passage } from '../docs/outline.js';
import type { Page } from '../docs/page.js';
import type { SectionPlace } from '../model/report.js';
import type { Span } from '../text/lines.js';

/** Whole lines of a page under one heading: the unit that is ranked, sent and edited. */
export interface Section extends Span {
  page: Page;
  /** The headings that it stands under, outermost first. */
  headings: string[];
  place: SectionPlace;
}

/** A longer section is cut between blocks, so that one relevant paragraph does not bring a chapter with it. */
const TARGET_LENGTH = 900;
/** A block longer than this is cut between lines. */
const MAX_LENGTH = 2000;

/** Leaves out the front matter and whatever an ignore comment covers. */
export function sectionsOf(page: Page): Section[] {
  const { passages, optedOut } = page.outline;
  if (optedOut) return [];
  const sections: Section[] = [];
  let open: Section | undefined;
  for (const [index, passage] of passages.entries()) {
    const next = passages[index + 1];
    const end = next ? startOf(page, next) : page.text.length;
    if (passage.kind === 'heading' || passage.ignored) open = undefined;
    if (passage.ignored) continue;
    for (const piece of piecesOf(page, { start: startOf(page, passage), end })) {
      const isFull =
        open && open.end - open.start > TARGET_LENGTH / 4 && piece.end - open.start > TARGET_LENGTH;
      if (!open || isFull) sections.push((open = sectionAt(page, passage, piece)));
      open.end = piece.end;
      open.place.end_line = page.lines.position(piece.end - 1).line;
    }
  }
  return sections;
}

function sectionAt(page: Page, passage: Passage, span: Span): Section {
  const above = [...(passage.kind === 'heading' ? [passage] : []), ...page.headingsOver(passage)];
  const { line } = page.lines.position(span.start);
  const headings = above
    .reverse()
    .filter(({ ignored }) => !ignored)
    .map((heading) => page.slice(heading));
  return { ...span, page, headings, place: { path: page.path, line, end_line: line } };
}

/** The start of a passage's first line, which for a code block is that of its fence. */
function startOf({ lines }: Page, { kind, start }: Passage): number {
  const { line } = lines.position(start);
  return lines.start(kind === 'code' && /```|~~~/.test(lines.line(line - 1)) ? line - 1 : line);
}

function piecesOf({ lines }: Page, block: Span): Span[] {
  const pieces: Span[] = [];
  for (let { start } = block; start < block.end;) {
    const cut = lines.start(lines.position(start + TARGET_LENGTH).line + 1);
    const end = block.end - start > MAX_LENGTH ? Math.min(cut, block.end) : block.end;
    pieces.push({ start, end });
    start = end;
  }
  return pieces;
}
