import { configuresATool } from '../code/file-roles.js';
import { familyOfFile } from '../code/grammars.js';
import type { Mention } from '../docs/mentions.js';
import type { Fact } from '../model/fact.js';
import { isDistinctive, plainName } from '../text/names.js';
import type { ChangeContext } from './context.js';
import { isGoneEverywhere, isInPath } from './removals/anywhere.js';
import { hasRival, isListedWithSiblings, isTopic } from './removals/owners.js';
import { reading, type RemovalRule } from './removals/rule.js';

export const configRule: RemovalRule = {
  check: 'config',
  covers: (fact) => fact.kind === 'config' && /^[A-Za-z_$].{2}/.test(fact.name) && isOurs(fact),
  describe: ({ name }) => `The setting \`${name}\``,
  read(mention, all, context) {
    const { name, place } = mention;
    // The keys of a schema that is built inside a function are offered all the same, under that function's name.
    const isUnderOwner = ({ owner }: Fact): boolean =>
      owner.some((part) => isDistinctive(part) && isTopic(mention, part, 1));
    const owned = mention.label && place === 'span' ? all.filter(isUnderOwner) : [];
    if (owned.length > 0) return reading(owned, (fact) => Promise.resolve(hasLeftItsGroup(fact, context)));
    const removed = all.filter(({ internal }) => !internal);
    const isWritten =
      place === 'block'
        ? mention.isKey || (mention.inComment && mention.label !== undefined) || mention.qualifiers.length > 0
        : place === 'span'
          ? mention.leadsSpan || mention.isKey
          : /_|^[a-z]+[A-Z]/.test(name) || mention.label !== undefined;
    if (removed.length === 0 || !isWritten || isInPath(mention) || mention.isCalled) return undefined;

    const parent = mention.parentKeys.findLast((key) => key !== 'properties');
    const nested = parent ? removed.filter((fact) => hasParent(fact, parent)) : [];
    const listed = (parent === 'with' && !isOurSample(mention, removed, context) ? [] : removed).filter(
      (fact) => isListedWithSiblings(mention, fact, context),
    );
    // That code stopped reading `options.headers` in one place says little while anything else has the name.
    if ([...nested, ...listed].some(isOnlyRead))
      return reading(removed, (fact) => isGoneEverywhere(fact, context));
    if (parent && nested.length > 0)
      return reading(nested, (fact) => isGoneFromParent(fact, parent, context));
    if (listed.length > 0) return reading(listed, (fact) => isGoneFromGroup(fact, mention, context));
    const isInput = parent === 'with' && removed.some(({ path }) => isActionManifest(path));
    return (isDistinctive(name) || isInput) && isOurSample(mention, removed, context)
      ? reading(removed, (fact) => isGoneEverywhere(fact, context))
      : undefined;
  },
};

/** Most data files pass settings to other software. The project's own are in files that say so by name. */
function isOurs({ path, owner }: Fact): boolean {
  if (familyOfFile(path)) return !configuresATool(path);
  const isSettingsFile =
    /(config|conf|settings|options|defaults?|schema|example|sample|application|action)[^/]*$|(^|\/)(config|conf|settings|schemas?)\/[^/]+$|\.(tf|ini|properties)$|^[^/]+$/i;
  return (
    owner[0] !== 'spec' &&
    (isSettingsFile.test(path) || /^(charts?|helm|deploy)\/([^/]+\/)*values\.ya?ml$/.test(path))
  );
}

function isOnlyRead({ owner: [holder = ''], path }: Fact): boolean {
  const isOptionsObject = /(opts|options|config|cfg|conf|settings|props|params|kwargs)$/i.test(holder);
  return familyOfFile(path) !== undefined && isOptionsObject && !/^[A-Z]|[dD]efault/.test(holder);
}

/** Code names a group after its type as often as after its key: `gui` is held by `GuiConfig`. */
function hasParent({ owner }: Fact, parent: string): boolean {
  const stem = (name: string): string =>
    plainName(name).replace(/^(default|get)|(config(uration)?|settings|options|opts)$/g, '');
  return stem(parent) !== '' && stem(owner.findLast((key) => key !== 'properties') ?? '') === stem(parent);
}

/** A key that is nested under some other key of a data file is that other key's. */
function isOurSample(mention: Mention, removed: readonly Fact[], { origin }: ChangeContext): boolean {
  const { sample, page, start } = mention;
  if (mention.place !== 'block' || mention.parentKeys.length === 0) return true;
  const action = [...page.text.slice(sample?.start, start).matchAll(/\buses:\s*["']?([\w./-]+)/g)]
    .at(-1)?.[1]
    ?.toLowerCase();
  if (action === undefined)
    return removed.some(({ path }) => !/\.(ya?ml|json|toml)$/.test(path) || isActionManifest(path));
  const isOurs =
    action.startsWith('.') ||
    origin.addresses.length === 0 ||
    origin.addresses.some((address) =>
      `${action}/`.startsWith(`${address.slice(address.indexOf('/') + 1)}/`),
    );
  return isOurs && removed.some(({ path }) => isActionManifest(path));
}

function isActionManifest(path: string): boolean {
  return /(^|\/)action\.ya?ml$/.test(path);
}

async function isGoneFromParent(fact: Fact, parent: string, context: ChangeContext): Promise<boolean> {
  if (await isGoneEverywhere(fact, context)) return true;
  return (
    hasLeftItsGroup(fact, context) &&
    !(await context.code.find([fact.name], (other) => other.name === fact.name && hasParent(other, parent)))
  );
}

/** Its group is still there without it, and the change put it nowhere else. Another group may have its name. */
function hasLeftItsGroup({ path, owner, name }: Fact, { facts }: ChangeContext): boolean {
  const isKept = facts
    .fileAfter(path)
    .some((other) => other.kind === 'config' && other.owner.join() === owner.join());
  return isKept && !facts.added.some((other) => other.name === name && other.kind !== 'parameter');
}

async function isGoneFromGroup(fact: Fact, mention: Mention, context: ChangeContext): Promise<boolean> {
  // A plain word is the name of many things, so only one among the same neighbours keeps it alive.
  return isDistinctive(fact.name)
    ? isGoneEverywhere(fact, context)
    : !(await hasRival(fact, mention, context));
}
