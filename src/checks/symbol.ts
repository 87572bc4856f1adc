import { configuresATool } from '../code/file-roles.js';
import type { Mention } from '../docs/mentions.js';
import { isDataLanguage } from '../docs/samples/sample.js';
import type { Fact } from '../model/fact.js';
import { isDistinctive, plainName } from '../text/names.js';
import { wordsOf } from '../text/strings.js';
import type { ChangeContext } from './context.js';
import {
  isDefinedByPage,
  isGoneEverywhere,
  isInItsLanguage,
  isInPath,
  isInReach,
  soundsOurs,
} from './removals/anywhere.js';
import { isCommonName } from './removals/common-names.js';
import { moduleOf, readImported } from './removals/imports.js';
import { readMember } from './removals/members.js';
import { reading, type Reading, type RemovalRule } from './removals/rule.js';

/** Every reader gives these names to what has none of its own. */
const UNNAMED = /^(.|default|constructor)$/;

export const symbolRule: RemovalRule = {
  check: 'symbol',
  covers: ({ kind, name, path }) => kind === 'symbol' && !UNNAMED.test(name) && !configuresATool(path),
  nameOf,
  describe: (fact) => `\`${nameOf(fact)}\``,
  async read(mention, all, context) {
    const { place, inString, inComment } = mention;
    if (isInPath(mention) || (place === 'block' && inString && !mention.isQuoted)) return undefined;
    const removed = all.filter((fact) => isInItsLanguage(fact, mention));
    const mayBeImported = place !== 'prose' && !inComment && !inString && !mention.isKey;
    const imported = mayBeImported ? await readImported(mention, removed, context) : undefined;
    return imported ?? (await readMember(mention, removed, context)) ?? readAlone(mention, removed, context);
  },
};

function nameOf({ owner, name }: Fact): string {
  // An owner in lower case is some variable or function that a reader has never heard of.
  return [...owner.slice(-1).filter((part) => /^_?[A-Z]/.test(part)), name].join('.');
}

/** With no context to go by, the name itself must be telling, and gone from all the code. */
function readAlone(mention: Mention, removed: Fact[], context: ChangeContext): Reading | undefined {
  const { name, place, label, qualifiers } = mention;
  const isEntry = place === 'prose' || (place === 'span' && label !== undefined);
  if (isCommonName(name) || (!isEntry && isDefinedByPage(mention))) return undefined;
  const module = moduleOf(mention);
  const isForeign = (fact: Fact): boolean =>
    module !== undefined &&
    !soundsOurs(module, fact, context) &&
    (fact.owner.length === 0 || qualifiers.length === 1);
  const meant = removed.filter(
    (fact) =>
      fact.role !== 'import' && isInReach(fact, mention) && isWrittenLike(fact, mention) && !isForeign(fact),
  );
  return reading(meant, (fact) => isGoneEverywhere(fact, context));
}

function isWrittenLike(fact: Fact, mention: Mention): boolean {
  if (!isDistinctive(mention.name)) return isPlainWordFor(fact, mention);
  if (mention.place === 'prose' || mention.inComment) return isProseFor(fact, mention);
  return mention.place === 'span' || isCodeFor(fact, mention);
}

/** One word counts only as a code span of its own: a public `Client`, or a public `connect()`. */
function isPlainWordFor({ owner, internal, role }: Fact, mention: Mention): boolean {
  const isMarked =
    role === 'class' ? /^[A-Z][a-z]{3}/.test(mention.name) : role === 'function' && mention.isCalled;
  return owner.length === 0 && !internal && isMarked && mention.leadsSpan && mention.receiver === undefined;
}

/** In prose, `GitHub` and `WebSocket` are words like any other. `load_file` and `loadFile` are not. */
function isProseFor({ internal, role }: Fact, { name, label }: Mention): boolean {
  return (
    !internal &&
    (/_|^[a-z]{2}/.test(name) || label !== undefined || (role === 'class' && wordsOf(name).length > 2))
  );
}

/** In a sample, it is used as such a thing is: a field as a key, a member after a dot. */
function isCodeFor({ owner, role }: Fact, mention: Mention): boolean {
  const { name, isKey, receiver, sample } = mention;
  if (isKey || isDataLanguage(sample?.language ?? '')) {
    const isUnder = (key: string): boolean => owner.some((part) => plainName(part).includes(plainName(key)));
    return role === 'field' && isKey && mention.parentKeys.slice(-1).every(isUnder);
  }
  if (receiver !== undefined) return true;
  return owner.length > 0 ? role === 'enum-member' : role !== 'variable' || /^[A-Z]/.test(name);
}
