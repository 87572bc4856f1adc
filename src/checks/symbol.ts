import { configuresATool } from '../code/file-roles.js';
import { hasMember, isTypings } from '../code/members.js';
import type { Mention } from '../docs/mentions.js';
import { isDataLanguage } from '../docs/samples/sample.js';
import type { Fact } from '../model/fact.js';
import { isDistinctive, plainName } from '../text/names.js';
import type { ChangeContext } from './context.js';
import { declarationOf } from './drafts.js';
import {
  isDefinedByPage,
  isGoneEverywhere,
  isInItsLanguage,
  isInPath,
  isInReach,
  soundsOurs,
} from './removals/anywhere.js';
import { moduleOf, readImported } from './removals/imports.js';
import {
  hasNewBase,
  hasRival,
  isListedWithSiblings,
  isReceiver,
  isTopic,
  isUsedLikeOwner,
} from './removals/owners.js';
import { reading, type Reading, type RemovalRule } from './removals/rule.js';

/** Names that a language or its standard library has, whether or not the project has its own. */
const BUILT_IN =
  /^(constructor|default|main|init|new|index|then|to_?(string|json|s|h)|value_?of|hash_?code|from_str|as_ref|for_?each|index_?of|(starts|ends)_?with|(set|clear)(timeout|interval|immediate)|(add|remove)(event)?listener|(read|write)file(sync)?|\w*(type|value|key|runtime|timeout|syntax|range|abort|connection|import|attribute)error|abort(signal|controller)|(readable|writable|transform)(stream)?|event(emitter|target|source)?|form_?data|url(searchparams)?|websocket|error|exception|promise|buffer|request|response|headers|object|array|string|number|boolean|map|set|date|file|path|list|dict|result|option|context|fetch|print|open|require|json|http|node|element|function|type|any)$/i;

const MAX_CALLEE_FILES = 20;

export const symbolRule: RemovalRule = {
  check: 'symbol',
  covers: ({ kind, name, path }) =>
    kind === 'symbol' &&
    name.length > 1 &&
    name !== 'default' &&
    name !== 'constructor' &&
    !configuresATool(path),
  nameOf,
  describe: (fact) => `\`${nameOf(fact)}\``,
  async read(mention, all, context) {
    if (isInPath(mention) || (mention.inString && !mention.isQuoted && mention.place === 'block'))
      return undefined;
    const removed = all.filter((fact) => isInItsLanguage(fact, mention));
    const isCode = mention.place !== 'prose' && !mention.inComment && !mention.inString;
    const imported = isCode && !mention.isKey ? await readImported(mention, removed, context) : undefined;
    return (
      imported ?? (await readMember(mention, removed, context)) ?? readUnowned(mention, removed, context)
    );
  },
};

function nameOf({ owner, name }: Fact): string {
  // An owner in lower case is some variable or function that a reader has never heard of.
  return [...owner.slice(-1).filter((part) => /^_?[A-Z]/.test(part)), name].join('.');
}

async function readMember(
  mention: Mention,
  removed: Fact[],
  context: ChangeContext,
): Promise<Reading | undefined> {
  const members = removed.filter(({ owner }) => owner.length > 0);
  const receiver = mention.qualifiers.at(-1);
  const ownerOf = (fact: Fact): string => fact.owner.at(-1) ?? '';
  const tests: ((fact: Fact) => boolean)[] = [];
  if (mention.place === 'prose' && !isDistinctive(mention.name) && !mention.label && !mention.isCalled)
    return undefined;
  if (receiver) {
    tests.push(
      (fact) =>
        isReceiver(mention, receiver, ownerOf(fact)) &&
        (!BUILT_IN.test(ownerOf(fact)) ||
          receiver === ownerOf(fact) ||
          isDistinctive(fact.name) ||
          isUsedLikeOwner(mention, receiver, fact, context)),
    );
    tests.push((fact) => !fact.internal && isUsedLikeOwner(mention, receiver, fact, context));
  }
  if (mention.isKey && members.some(({ role }) => role === 'field')) {
    const types = await typesAround(mention, context);
    tests.push((fact) => fact.role === 'field' && types.includes(ownerOf(fact)));
  }
  const isSubject =
    mention.place === 'block'
      ? mention.label !== undefined
      : mention.leadsSpan || mention.label !== undefined;
  if (isSubject && !receiver) {
    const isMarked =
      mention.label !== undefined || receiver === '' || mention.isCalled || isDistinctive(mention.name);
    tests.push(
      (fact) => !fact.internal && isMarked && mention.place === 'span' && isTopic(mention, ownerOf(fact)),
    );
  }
  if (mention.label) tests.push((fact) => !fact.internal && isListedWithSiblings(mention, fact, context));
  const meant = tests.map((test) => members.filter(test)).find((facts) => facts.length > 0) ?? [];

  const isSetting = meant.every(({ role }) => role === 'field') && receiver === undefined;
  return reading(
    meant,
    (fact) => isMemberGone(fact, mention, context),
    isSetting ? { check: 'signature' } : {},
  );
}

/** The types that a key may be a field of: the one being built, those that the call takes, or a nested one. */
async function typesAround(mention: Mention, { oldCode }: ChangeContext): Promise<string[]> {
  const parent = mention.parentKeys.at(-1);
  const callee = mention.callee?.name;
  if (callee === undefined) return parent === undefined ? [] : [parent];
  const facts = await oldCode.factsIn((await oldCode.filesWithWord([callee])).slice(0, MAX_CALLEE_FILES));
  const parameters = facts.filter(({ kind, owner }) => kind === 'parameter' && owner.at(-1) === callee);
  return [callee, ...parameters.flatMap(({ bases = [] }) => bases)];
}

async function isMemberGone(fact: Fact, mention: Mention, context: ChangeContext): Promise<boolean> {
  const answer = await hasMember(context.code, fact.owner.at(-1) ?? '', fact);
  if (answer === 'yes' || hasNewBase(fact, context)) return false;
  // An override leaves the inherited member behind, even where the base class is someone else's.
  if (/\boverride\b/.test((await declarationOf(fact, context.change.base)).text)) return false;
  if (answer === 'unknown' || isTypings(fact.path)) {
    const isOurWord =
      isDistinctive(fact.name) ||
      (mention.label !== undefined && mention.place === 'span') ||
      (await context.facts.successorOf(fact)) !== undefined;
    return isOurWord && !BUILT_IN.test(fact.name) && isGoneEverywhere(fact, context);
  }
  const receiver = mention.qualifiers.at(-1);
  const isOwnerNamed = receiver
    ? isReceiver(mention, receiver, fact.owner.at(-1) ?? '')
    : (mention.callee !== undefined &&
        (mention.callee.name === fact.owner.at(-1) ||
          (await context.facts.successorOf(fact)) !== undefined)) ||
      ((receiver === '' || mention.isCalled) && isTopic(mention, fact.owner.at(-1) ?? ''));
  return isOwnerNamed || !(await hasRival(fact, mention, context));
}

function readUnowned(mention: Mention, removed: Fact[], context: ChangeContext): Reading | undefined {
  const { name, place } = mention;
  if (BUILT_IN.test(name)) return undefined;
  const meant = removed.filter(
    (fact) => fact.role !== 'import' && isInReach(fact, mention) && looksLike(fact, mention),
  );
  if (
    meant.length === 0 ||
    (place !== 'prose' && isDefinedByPage(mention) && (place === 'block' || !mention.label))
  )
    return undefined;
  const module = moduleOf(mention);
  const isForeign = (fact: Fact): boolean =>
    module !== undefined &&
    !soundsOurs(module, fact, context) &&
    (fact.owner.length === 0 || mention.qualifiers.length === 1);
  return reading(
    meant.filter((fact) => !isForeign(fact)),
    (fact) => isGoneEverywhere(fact, context),
  );
}

/** The mention is written as this fact would be, and its name is rare enough to tell by that alone. */
function looksLike(fact: Fact, mention: Mention): boolean {
  const { name, place, qualifiers } = mention;
  const isTopLevel = fact.owner.length === 0;
  if (!isDistinctive(name)) {
    const isMarked =
      fact.role === 'class' ? /^[A-Z][a-z]{3}/.test(name) : fact.role === 'function' && mention.isCalled;
    return isTopLevel && !fact.internal && isMarked && mention.leadsSpan && qualifiers.length === 0;
  }
  // In prose, `GitHub` and `WebSocket` are words like any other.
  if (place === 'prose' || mention.inComment)
    return (
      !fact.internal &&
      (/_|^[a-z]{2}/.test(name) ||
        mention.label !== undefined ||
        (fact.role === 'class' && /^(\w+?[a-z])([A-Z][a-z]+){2}/.test(name)))
    );
  if (place === 'span') return true;
  if (mention.isKey || isDataLanguage(mention.sample?.language ?? ''))
    return (
      fact.role === 'field' &&
      mention.isKey &&
      mention.parentKeys
        .slice(-1)
        .every((key) => fact.owner.some((part) => plainName(part).includes(plainName(key))))
    );
  if (!isTopLevel) return qualifiers.length > 0 || fact.role === 'enum-member';
  return fact.role !== 'variable' || /^[A-Z]/.test(name) || qualifiers.length > 0;
}
