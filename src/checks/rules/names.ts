import { isDistinctive, spellingsOf } from '../../text/names.js';
import { baseName, directoryOf } from '../../text/paths.js';
import { escapeRegExp } from '../../text/strings.js';
import type { Hit } from './hits.js';

const VERB = /^(get|post|put|patch|delete|head|options|route|class|def|function|const)$/i;
const STANDS_FOR_FOLDER = /^(index|main|mod|lib|route|page|__init__)$/;
const ROUTE_PARAMETER = String.raw`(?:\{[^}/]*\}|<[^>/]*>|\[[^\]/]*\]|:\w+)`;

/** What a doc would call the thing that a hit is about. Empty when the hit does not tell. */
function namesOf({ file, match }: Hit): string[] {
  if (!match) {
    const [stem = ''] = baseName(file.path).split(/(?<=.)\./);
    const name = STANDS_FOR_FOLDER.test(stem) ? baseName(directoryOf(file.path)) : stem;
    return file.status === 'added' && name ? [name] : [];
  }
  const { groups, rest } = match;
  if (groups.name) return [groups.name];
  const named = Object.values(groups).filter((value) => !VERB.test(value));
  if (named.length > 0) return named;
  const quoted = /(["'`])([^"'`\s]{2,})\1/.exec(rest)?.[2];
  const last = match.text.match(/\w+/g)?.at(-1) ?? '';
  const guess = quoted ?? (isDistinctive(last) && /[=\s.]/.test(match.text) ? last : undefined);
  return guess === undefined ? [] : [guess];
}

/** One of the texts has all the names of the hit. */
export function isNamedIn(hit: Hit, texts: readonly string[]): boolean {
  const expressions = namesOf(hit).map((name) => expressionFor(hit.match ? [name] : spellingsOf(name)));
  return expressions.length > 0 && texts.some((text) => expressions.every((name) => name.test(text)));
}

function expressionFor(spellings: readonly string[]): RegExp {
  const forms = spellings.map((name) => {
    // `/users/{id}` and `/users/:userId` are one route, and `/users` is another.
    const parts = name.replace(/(?<=.)\/$/, '').split(new RegExp(ROUTE_PARAMETER));
    const end = name.includes('/') ? String.raw`(?![\w-]|/[\w{:<[])` : String.raw`(?!\w)`;
    return (
      (/^\w/.test(name) ? String.raw`(?<!\w)` : '') + parts.map(escapeRegExp).join(ROUTE_PARAMETER) + end
    );
  });
  // The variable `PORT` is not the word "port".
  return new RegExp(forms.join('|'), spellings.some((name) => /[a-z]/.test(name)) ? 'i' : '');
}
