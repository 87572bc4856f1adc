import { familyOfFile } from '../code/grammars.js';
import { hasParameter, isTypings } from '../code/members.js';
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
    const isBroken = (fact: Fact): Promise<boolean> => isParameterGone(fact, mention, context);
    const details =
      removed.some((fact) => isPassedByName(fact, context)) || (mention.isKey && !mention.isInSignature)
        ? {}
        : ({ severity: 'medium' } as const);
    if (mention.callee)
      return reading(
        removed.filter((fact) => isArgumentOf(fact, mention, context)),
        isBroken,
        details,
      );
    if (mention.place === 'block' || !(mention.leadsSpan || mention.label)) return undefined;

    const listed = reading(
      removed.filter((fact) => isListedUnder(fact, mention, context)),
      isBroken,
      details,
    );
    if (listed || !isDistinctive(mention.name) || isDefinedByPage(mention)) return listed;
    return reading(
      removed.filter((fact) => isPassedByName(fact, context)),
      (fact) => isGoneEverywhere(fact, context),
    );
  },
};

/** A caller writes its name: the language allows that, or it is a key of a destructured object. */
function isPassedByName({ path, line, name }: Fact, { facts }: ChangeContext): boolean {
  const language = familyOfFile(path) ?? '';
  if (language !== 'javascript') return NAMED_ARGUMENTS.includes(language);
  return (
    facts
      .fileBefore(path)
      .some((other) => other.line === line && other.name === name && other.kind === 'config') ||
    /\.[jt]sx$/.test(path)
  );
}

async function isParameterGone(fact: Fact, mention: Mention, context: ChangeContext): Promise<boolean> {
  const [holder, callee = ''] = [fact.owner.at(-2), fact.owner.at(-1)];
  const answer = await hasParameter(context.code, fact);
  if (answer === 'yes') return false;
  if (answer === 'unknown' || isTypings(fact.path))
    return isDistinctive(fact.name) && (await hasCallee(callee, context)) && isGoneEverywhere(fact, context);
  const receiver = mention.callee?.qualifiers.at(-1);
  if (holder !== undefined && receiver && mention.isKey && isReceiver(mention, receiver, holder)) return true;
  // The doc does not say whose function it is, so any of that name will do.
  return !(await context.code.find(
    [callee],
    ({ kind, name, owner }) => kind === 'parameter' && name === fact.name && owner.at(-1) === callee,
  ));
}

/** When the function itself is gone, that is the finding, and its parameters need none. */
async function hasCallee(callee: string, { code }: ChangeContext): Promise<boolean> {
  return (await code.find([callee], ({ kind, name }) => kind === 'symbol' && name === callee)) !== undefined;
}

/** The mention is an entry, or is called a parameter, right under its function's heading. */
function isListedUnder(fact: Fact, mention: Mention, context: ChangeContext): boolean {
  const { label, page, passage, end, start } = mention;
  const callee = fact.owner.at(-1) ?? '';
  if (isListedWithSiblings(mention, fact, context)) return isTopic(mention, callee, 3);
  const around = page.text.slice(Math.max(passage.start, start - 12), Math.min(passage.end, end + 20));
  const isCalledOne =
    isPassedByName(fact, context) && /\b(argument|parameter|param|option|keyword|prop)/.test(around);
  return (
    ((label !== undefined && passage.kind !== 'heading' && passage.parent?.kind !== 'item') || isCalledOne) &&
    isTopic(mention, callee, 2)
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
