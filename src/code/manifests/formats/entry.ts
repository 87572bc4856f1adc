import { UnreadableError, messageOf } from '../../../model/errors.js';
import { LIMITS } from '../../../model/limits.js';

/** One key or list item of a data file, in any format. */
export interface Entry {
  /** Empty for a list item and for the file itself. */
  key: string;
  line: number;
  endLine: number;
  /** A scalar, without its quotes. */
  value?: string;
  children: Entry[];
}

export function newEntry(key: string, line: number, parent?: Entry): Entry {
  const entry = { key, line, endLine: line, children: [] };
  parent?.children.push(entry);
  return entry;
}

export function at(entry: Entry | undefined, ...keys: string[]): Entry | undefined {
  return keys.reduce((parent, key) => parent?.children.find((child) => child.key === key), entry);
}

export function childrenAt(entry: Entry | undefined, ...keys: string[]): Entry[] {
  return at(entry, ...keys)?.children ?? [];
}

/** The entry and everything below it. */
export function descendants(entry: Entry | undefined): Entry[] {
  return entry ? [entry, ...entry.children.flatMap(descendants)] : [];
}

export function scalarsIn(entry: Entry | undefined): Entry[] {
  return descendants(entry).filter(({ value }) => value !== undefined);
}

export function limitDepth(depth: number): void {
  if (depth > LIMITS.nesting) throw new UnreadableError('it is nested too deeply');
}

export function invalid(format: string, error: unknown): UnreadableError {
  const [reason = ''] = messageOf(error).split('\n');
  return new UnreadableError(
    `it is not valid ${format}: ${reason.replace(/^Invalid \w+ document: |:$/g, '')}`,
  );
}
