import type { FileFact } from '../../model/fact.js';
import { internalIf } from './facts.js';
import { defaultOfLookup, destructuredFrom, fallbackOf } from './fallbacks.js';
import type { Outline } from './outline.js';

const SUFFIX = '(?:opts|options|config|cfg|conf|settings|props|params|kwargs)';
const RECEIVER = new RegExp(`${SUFFIX}$`, 'i');
const READ = new RegExp(
  `${SUFFIX}(?:(?:\\??\\.|->)([a-z_]\\w*)\\b(?![(!]|\\s*\\{)|(?:\\?\\.)?\\[\\s*(?:["']([\\w.:-]+)["']|:(\\w+))\\s*\\])`,
  'gi',
);
const LOOKUP =
  /^(get_?(string\w*|str|int\w*|bool\w*|float\w*|duration|value|property|or_?default)?|pop|fetch|set_?default|IsSet)$/i;
/** What stands before `config` where the settings are the language's own. */
const OF_THE_RUNTIME = /\b(RbConfig::|process\.|sys|ts)$|[a-z]Ts$/;
const BUILT_IN = /^(length|prototype|constructor|hasOwnProperty|__\w+__)$/;

/** The settings that code takes from an object of options. */
export function optionReadsIn(outline: Outline): FileFact[] {
  const destructured = destructuredFrom(outline, RECEIVER).map(({ key, name, from, fallback }) =>
    key.fact('config', name, [lastWord(from)], fallback),
  );
  return [...properties(outline), ...destructured, ...lookups(outline)];
}

function lastWord(text: string): string {
  return /\w*$/.exec(text)?.[0] ?? '';
}

function properties(outline: Outline): FileFact[] {
  return outline.matches(READ).flatMap(({ 0: text, 1: member, 2: key, 3: symbol, index }) => {
    const name = member ?? key ?? symbol ?? '';
    const before = outline.text.slice(Math.max(0, index - 100), index);
    if (
      BUILT_IN.test(name) ||
      /^\s*(import|from|package|using|namespace)\s[\w. ]*$/.test(before.slice(before.lastIndexOf('\n') + 1))
    )
      return [];
    if (OF_THE_RUNTIME.test(before)) return [];
    const prefix = lastWord(before);
    const end = index + text.length;
    const at = outline.at(index, end);
    if (/qualified|scoped|nested_type|jsx_text|regex/.test(at.node.type)) return [];
    const receiver = prefix + (/^\w+/.exec(text)?.[0] ?? '');
    const isPrivate = outline.grammar === 'go' && /^[a-z]/.test(member ?? '');
    return internalIf(
      isPrivate,
      at.fact('config', name, [receiver], fallbackOf(outline, index - prefix.length, end)),
    );
  });
}

function lookups(outline: Outline): FileFact[] {
  return outline.calls(LOOKUP).flatMap((call) => {
    const receiver = lastWord(call.receiver);
    const isViper = receiver === 'viper' || (receiver === 'v' && outline.text.includes('viper.New('));
    if (!isViper && !RECEIVER.test(receiver)) return [];
    const [key] = call.args;
    const written = outline.resolve(key)?.string ?? '';
    if (!key || !/^[\w.:-]+$/.test(written)) return [];
    const path = written.split('.');
    const owner = [isViper ? 'viper' : receiver, ...path.slice(0, -1)];
    return key.fact('config', path.at(-1) ?? written, owner, defaultOfLookup(outline, call));
  });
}
