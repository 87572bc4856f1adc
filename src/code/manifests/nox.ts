import type { FileFact } from '../../model/fact.js';
import { Lines } from '../../text/lines.js';
import { fact, matchesIn, UNLISTED } from './facts.js';

const SESSION = /^([ \t]*)@(?:\w+\.)?session\b([^]*?)^[ \t]*def (\w+)(.*(?:\r?\n(?:[ \t].*)?$)*)/gm;
const MADE_ELSEWHERE = /^(?<value>from \S+ import \*|[^@#\n]*\bnox\.session\()/gm;

export function readNoxfile(text: string): FileFact[] {
  const lines = new Lines(text);
  const sessions = Array.from(text.matchAll(SESSION), (match) => {
    const [whole, indent, options = '', defined = '', body = ''] = match;
    const [, given, literal] = /\bname\s*=\s*(["']([^"']+)["']|\w)/.exec(options) ?? [];
    const name = indent || (given && !literal) ? UNLISTED : (literal ?? defined);
    const { line } = lines.position(match.index + whole.length - body.length);
    const endLine = lines.position(match.index + whole.trimEnd().length).line;
    return fact('script', name, ['nox'], { line, endLine, value: body.trim() });
  });
  return [
    ...sessions,
    ...matchesIn(text, MADE_ELSEWHERE).map((place) => fact('script', UNLISTED, ['nox'], place)),
  ];
}
