// How likely it is that one declaration is another under a new name.
import type { Fact } from '../model/fact.js';
import type { Hunk } from '../text/hunks.js';
import { escapeRegExp, likelyMeant, likeness, wordsOf } from '../text/strings.js';

/** The lines of a file on both sides of a change. */
export interface Versions {
  before: string[];
  after: string[];
  hunks: Hunk[];
}

/** What two declarations have in common. Each share runs from 0 to 1. */
interface Resemblance {
  names: number;
  bodies: number;
  /** The body is long enough not to look like another by chance. */
  isSubstantial: boolean;
  /** The first line differs in nothing but the name. */
  isSameLine: boolean;
}

const CERTAIN = 10;
const SUBSTANTIAL_WORDS = 6;
const KEYWORD =
  /^(export|function|def|fn|func|pub|public|static|async|void|return|self|this|const|let|var|end)$/;
const MAX_BODY_LINES = 200;
const NEGATIVE =
  /^(no|not|non|without|disabled?|skip|exclude|deny|block|hide|off|quiet|silent|min|stop|close)$/;
const POSITIVE = /^(with|enabled?|use|include|allow|show|on|verbose|max|start|open)$/;

/** Zero unless `added` is plausibly `removed` under a new name; the higher, the more so. */
export function renameScore(removed: Fact, added: Fact, versions: Versions): number {
  if (added.role === 'export' && added.bases?.includes(removed.name)) return CERTAIN;
  if (areOpposites(removed.name, added.name)) return 0;
  const { names, bodies, isSubstantial, isSameLine } = resemblanceOf(removed, added, versions);
  // A route gets a new name when the prefix above it does, with its own lines as they were.
  if (removed.kind === 'route' && isSameLine && bodies === 1) return bodies + names + 1;
  const hunk = versions.hunks.find(({ oldLine, removed: lines }) => isWithin(removed.line, oldLine, lines));
  if (!hunk || !isWithin(added.line, hunk.newLine, hunk.added))
    return isSubstantial && bodies >= 0.95 && names > 0 ? bodies + names : 0;
  if (added.role === 'export' && !isSameLine) return 0;

  const [oldAt, newAt] = [removed.line - hunk.oldLine, added.line - hunk.newLine];
  const isLineForLine = hunk.removed.length === hunk.added.length && oldAt === newAt;
  const around = (lines: string[], at: number, { name }: Fact): string[] =>
    wordsIn(withoutName(lines.slice(Math.max(0, at - 2), at + 4), name));
  const isSameAround =
    likeness(around(hunk.removed, oldAt, removed), around(hunk.added, newAt, added)) >= 0.8;
  const hasArguments =
    /\(\s*(?!self\s*\))\w/.test(versions.before[removed.line - 1] ?? '') && removed.endLine > removed.line;
  const isRenamed =
    names > 0
      ? (bodies >= 0.7 && (isSameLine || isSubstantial || isLineForLine)) ||
        (isSameLine && isLineForLine && names >= 0.5)
      : // With nothing alike in the names, the code must show that it is the same thing.
        (bodies >= 0.9 && isSubstantial && (isSameLine || removed.endLine > removed.line)) ||
        (isSameLine && bodies >= 0.8 && ((isLineForLine && isSameAround) || isSubstantial)) ||
        (isSameLine && hasArguments && bodies >= 0.6 && oldAt === newAt);
  return isRenamed ? bodies + names + Number(isSameLine) + Number(isLineForLine) / 4 : 0;
}

/** It has the old one's body and a name like it, wherever it stands: the old one may have been split. */
export function isCopyOf(removed: Fact, added: Fact, versions: Versions): boolean {
  const { names, bodies } = resemblanceOf(removed, added, versions);
  return removed.endLine > removed.line && bodies >= 0.9 && names >= 0.5;
}

/** Some line differs only by this name in place of the old one. */
export function tookItsPlace({ name }: Fact, added: Fact, { hunks }: Versions): boolean {
  return hunks.some(({ removed, added: lines }) =>
    removed.some((line, index) => line.includes(name) && line.replaceAll(name, added.name) === lines[index]),
  );
}

function resemblanceOf(removed: Fact, added: Fact, { before, after }: Versions): Resemblance {
  const [oldText, newText] = [textOf(removed, before), textOf(added, after)];
  const isRespelling = likelyMeant(removed.name, [added.name]) !== undefined && removed.name.length > 3;
  return {
    names: Math.max(likeness(wordsOf(removed.name), wordsOf(added.name)), isRespelling ? 0.5 : 0),
    bodies: likeness(wordsIn(oldText), wordsIn(newText)),
    isSubstantial: wordsIn(oldText).length >= SUBSTANTIAL_WORDS,
    isSameLine:
      oldText.split('\n')[0] === newText.split('\n')[0] ||
      before[removed.line - 1]?.replaceAll(removed.name, added.name) === after[added.line - 1],
  };
}

/** The names differ only in that one says no, as `--color` and `--no-color` do, or `--verbose` and `--quiet`. */
function areOpposites(a: string, b: string): boolean {
  const isNegative = (name: string): boolean => wordsOf(name).some((word) => NEGATIVE.test(word));
  const rest = (name: string): string =>
    wordsOf(name)
      .filter((word) => !NEGATIVE.test(word) && !POSITIVE.test(word))
      .join();
  return isNegative(a) !== isNegative(b) && rest(a) === rest(b);
}

function isWithin(line: number, first: number, lines: readonly string[]): boolean {
  return first <= line && line < first + lines.length;
}

function textOf({ name, line, endLine }: Fact, lines: readonly string[]): string {
  return withoutName(lines.slice(line - 1, Math.min(endLine, line + MAX_BODY_LINES)), name);
}

/** Takes the name out, in whichever case and style it is written. */
function withoutName(lines: readonly string[], name: string): string {
  const words = wordsOf(name);
  const spelled = words.length > 0 && !name.startsWith('/') ? words.join('[-_]?') : escapeRegExp(name);
  const text = lines.map((source) => source.trim().replace(/\s+/g, ' ')).join('\n');
  return text.replace(new RegExp(`(?<![a-z\\d])_*${spelled}(?![a-z\\d])`, 'gi'), '§');
}

/** Punctuation and keywords are left out, since any two declarations share most of them. */
function wordsIn(text: string): string[] {
  return (text.match(/[\w§]+/g) ?? []).filter((word) => !KEYWORD.test(word));
}
