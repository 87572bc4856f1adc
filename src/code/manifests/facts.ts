import type { FactKind, FileFact } from '../../model/fact.js';
import { Lines } from '../../text/lines.js';
import { scalarsIn, type Entry } from './formats/entry.js';

/** The owner of a `version` fact. */
export type VersionRole =
  /** The oldest runtime or tool that the project supports. */
  | 'minimum'
  /** The one that it is developed with, or an action that its workflows use. */
  | 'pin'
  /** One of the toolchains that CI runs. */
  | 'ci'
  | 'dependency'
  /** A dependency that only those who work on the project install. */
  | 'development'
  | 'own';

/** The name of a script or a setting that stands for any that a file does not list. */
export const UNLISTED = '*';

export type Located = Pick<Entry, 'line' | 'endLine' | 'value'>;

const ALIASES = new Map([
  ['nodejs', 'node'],
  ['golang', 'go'],
  ['dotnet-core', 'dotnet'],
  ['jdk', 'java'],
]);

export function fact(kind: FactKind, name: string, owner: readonly string[], place: Located): FileFact {
  const { line, endLine, value } = place;
  return { kind, name, owner, line, endLine, ...(value !== undefined && { value }) };
}

export function onLine(line: number, value?: string): Located {
  return { line, endLine: line, value };
}

/** A version fact, unless there is no number in the constraint, as in `workspace:*` or `stable`. */
export function version(role: VersionRole, name: string | undefined, place: Located | undefined): FileFact[] {
  const value = place?.value?.trim() ?? '';
  if (!name || !place || !/^[\s<>=~^![(v]*\d/.test(value)) return [];
  return [fact('version', ALIASES.get(name) ?? name, [role], { ...place, value })];
}

/** A script whose command is all the text in an entry. */
export function script(tool: string, entry: Entry, name = entry.key): FileFact {
  const commands = scalarsIn(entry).map(({ value }) => value);
  return fact('script', name, [tool], { ...entry, value: commands.join('\n') });
}

/** Each match of a global pattern, with its groups `name` and `value`. The line is the value's, if any. */
export function matchesIn(text: string, pattern: RegExp): (Located & { name: string })[] {
  let lines: Lines | undefined;
  return Array.from(text.matchAll(pattern), ({ 0: whole, index, groups: { name = '', value } = {} }) => {
    const { line } = (lines ??= new Lines(text)).position(index + whole.lastIndexOf(value ?? name));
    return { name, ...onLine(line, value) };
  });
}

/** The versions that a pattern finds in a manifest that is a program. `name` is for matches with none. */
export function versionsIn(text: string, role: VersionRole, pattern: RegExp, name?: string): FileFact[] {
  return matchesIn(text, pattern).flatMap((match) => version(role, match.name || name, match));
}

/** Blanks the lines that are comments, keeping the line numbers. */
export function withoutComments(text: string): string {
  return text.replace(/^[ \t]*(#|\/\/).*/gm, '');
}
