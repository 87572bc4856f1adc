// The stored form of the baseline. Every later release must read what any earlier one wrote.
import { messageOf, UserError } from '../model/errors.js';
import type { Draft } from '../model/finding.js';
import { BASELINE_PATH, type BaselineEntry } from '../model/report.js';
import { decode } from '../text/encoding.js';
import { splitLines } from '../text/lines.js';
import { compare, shorten } from '../text/strings.js';

const VERSION = 1;
const HEADER = /^docs-drift baseline ([1-9]\d*)$/;
const QUOTED = String.raw`("(?:[^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*")`;
const ENTRY = new RegExp(String.raw`^${QUOTED}\s+([\w-]+)\s+${QUOTED}(?:\s+${QUOTED})?$`);
const CONFLICT_MARKER = /^([<=>|])\1{6}/;
const MAX_TEXT = 200;

/** What stays the same about a finding when its lines move, are wrapped anew or change their ends. */
export function entryOf({ check, doc, subject }: Draft): BaselineEntry {
  const plain = (text: string): string => shorten(text.replace(/\s+/g, ' ').trim(), MAX_TEXT);
  return { path: doc.path, check, text: plain(doc.text), ...(subject && { subject: plain(subject) }) };
}

export function lineOf({ path, check, text, subject }: BaselineEntry): string {
  const details = subject ? [text, subject] : [text];
  return [JSON.stringify(path), check, ...details.map((detail) => JSON.stringify(detail))].join(' ');
}

/** By path first, so that the entries of one page stand together. */
export function byEntry(a: BaselineEntry, b: BaselineEntry): number {
  return compare(lineOf(a), lineOf(b));
}

export function formatBaseline(entries: readonly BaselineEntry[]): string {
  return `${[`docs-drift baseline ${VERSION}`, ...entries.toSorted(byEntry).map(lineOf)].join('\n')}\n`;
}

export function parseBaseline(bytes: Buffer): BaselineEntry[] {
  const lines = splitLines(textOf(bytes))
    .map((text, index) => ({ text: text.trim(), number: index + 1 }))
    .filter(({ text }) => text !== '' && !text.startsWith('#'));
  const conflict = lines.find(({ text }) => CONFLICT_MARKER.test(text));
  if (conflict)
    throw fault(conflict.number, 'a merge conflict. Delete the markers and keep the lines of both sides.');

  const [header, ...rest] = lines;
  if (!header) return [];
  const version = HEADER.exec(header.text)?.[1];
  if (version === undefined) throw fault(header.number, `expected "docs-drift baseline ${VERSION}".`);
  if (Number(version) > VERSION)
    throw fault(header.number, `version ${version} is newer than this release reads. Upgrade docs-drift.`);
  return rest.map(({ text: line, number }) => {
    const [, path, check, text, subject] = ENTRY.exec(line) ?? [];
    if (!path || !check || !text)
      throw fault(number, 'expected an entry such as "README.md" link "gone.md".');
    return { path: unquote(path), check, text: unquote(text), ...(subject && { subject: unquote(subject) }) };
  });
}

function textOf(bytes: Buffer): string {
  try {
    return decode(bytes).text;
  } catch (error) {
    throw new UserError(`Cannot read ${BASELINE_PATH}: ${messageOf(error)}.`);
  }
}

function unquote(quoted: string): string {
  return JSON.parse(quoted) as string;
}

function fault(line: number, problem: string): UserError {
  return new UserError(`${BASELINE_PATH}:${line}: ${problem}`);
}
