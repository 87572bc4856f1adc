import { familyOfFile } from '../code/grammars.js';
import { hasParameter } from '../code/members.js';
import type { Mention } from '../docs/mentions.js';
import { scopeOf } from '../docs/samples/scope.js';
import type { Fact } from '../model/fact.js';
import { isDistinctive, plainName } from '../text/names.js';
import type { ChangeContext } from './context.js';
import {
  isDefinedByPage,
  isGoneEverywhere,
  isInItsLanguage,
  isInPath,
  soundsOurs,
} from './removals/anywhere.js';
import {
  isListedWithSiblings,
  isReceiver,
  isTopic,
  isUsedLikeOwner,
  siblingNames,
} from './removals/owners.js';
import { reading, type RemovalRule } from './removals/rule.js';

/** Languages in which a call can name its arguments. Elsewhere a parameter's name is only a label. */
const NAMED_ARGUMENTS = ['python', 'ruby', 'php', 'c-sharp'];

export const signatureRule: RemovalRule = {
  check: 'signature',
  covers: ({ kind, name }) => kind === 'parameter' && name.length > 1,
  describe: ({ name, owner }) => `The parameter \`${name}\` of \`${owner.slice(-2).join('.')}\``,
  read(mention, all, context) {
    const removed = all.filter((fact) => !fact.internal && isInItsLanguage(fact, mention));
    if (removed.length === 0 || isInPath(mention) || mention.qualifiers.length > 0) return undefined;
    const isBroken = async (fact: Fact): Promise<boolean> => {
      const answer = await hasParameter(context.code, fact);
      return (
        answer === 'no' ||
        (answer === 'unknown' &&
          mention.isKey &&
          isDistinctive(fact.name) &&
          (await isGoneEverywhere(fact, context)))
      );
    };
    if (mention.callee)
      return reading(
        removed.filter((fact) => isArgumentOf(fact, mention, context)),
        isBroken,
      );
    if (mention.place === 'block' || !(mention.leadsSpan || mention.label)) return undefined;

    const isListed = (fact: Fact): boolean =>
      isTopic(mention, fact.owner.at(-1) ?? '') &&
      (isListedWithSiblings(mention, fact, context) || isCalledParameter(mention));
    const listed = reading(removed.filter(isListed), isBroken);
    const isNamed = ({ path }: Fact): boolean =>
      NAMED_ARGUMENTS.includes(familyOfFile(path) ?? '') || mention.label !== undefined;
    if (listed || !isDistinctive(mention.name) || isDefinedByPage(mention)) return listed;
    return reading(removed.filter(isNamed), (fact) => isGoneEverywhere(fact, context));
  },
};

function isCalledParameter({ label, page, passage, end, start }: Mention): boolean {
  const around = page.text.slice(Math.max(passage.start, start - 12), Math.min(passage.end, end + 20));
  return (
    (label !== undefined && passage.kind !== 'heading') ||
    /\b(argument|parameter|param|option|keyword|prop)/.test(around)
  );
}

function isArgumentOf(fact: Fact, mention: Mention, context: ChangeContext): boolean {
  const { callee, page } = mention;
  if (!callee) return false;
  const [holder, name = ''] = [fact.owner.at(-2), fact.owner.at(-1)];
  const receiver = callee.qualifiers.at(-1);
  if (/^(__init__|constructor|initialize|__construct|new)$/.test(callee.name))
    return receiver ? receiver === name : mention.place === 'span' && isTopic(mention, name);
  if (callee.name !== name) return false;

  const { imports, declared } = scopeOf(page);
  const source = imports.find(({ local }) => local === (callee.qualifiers[0] ?? name));
  if (source && !soundsOurs(source.module, fact, context) && !isDistinctive(name)) return false;
  // A sample that declares the function shows our signature only if the other parameters are ours too.
  if (mention.place === 'block' && mention.isInSignature)
    return (
      isTopic(mention, name) ||
      [...siblingNames(fact, context)].some((sibling) => mention.sample?.text.includes(sibling))
    );
  if (holder === undefined)
    return receiver === undefined
      ? !declared.has(name) || source !== undefined
      : source !== undefined ||
          isDistinctive(name) ||
          /^[A-Z]/.test(name) ||
          soundsOurs(receiver, fact, context);
  if (isDistinctive(name) || isDistinctive(fact.name) || isTopic(mention, holder)) return true;
  const method: Fact = { ...fact, kind: 'symbol', name, owner: fact.owner.slice(0, -1) };
  return (
    !!receiver &&
    (isReceiver(mention, receiver, holder) ||
      plainName(holder).endsWith(plainName(receiver)) ||
      isUsedLikeOwner(mention, receiver, method, context))
  );
}
