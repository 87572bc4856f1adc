import type { Mention } from '../docs/mentions.js';
import type { Fact } from '../model/fact.js';
import { isDistinctive, plainName } from '../text/names.js';
import type { ChangeContext } from './context.js';
import { isGoneEverywhere, isInPath } from './removals/anywhere.js';
import { hasRival, isListedWithSiblings } from './removals/owners.js';
import { reading, type RemovalRule } from './removals/rule.js';

export const configRule: RemovalRule = {
  check: 'config',
  covers: ({ kind, name }) => kind === 'config' && /^[A-Za-z_$].{2}/.test(name),
  describe: ({ name }) => `The setting \`${name}\``,
  read(mention, all, context) {
    const { name, place } = mention;
    const removed = all.filter(({ internal }) => !internal);
    const isWritten =
      place === 'block'
        ? mention.isKey || (mention.inComment && mention.label !== undefined) || mention.qualifiers.length > 0
        : place === 'span'
          ? mention.leadsSpan || mention.isKey
          : /_|^[a-z]+[A-Z]/.test(name) || mention.label !== undefined;
    if (removed.length === 0 || !isWritten || isInPath(mention) || mention.isCalled) return undefined;

    const parent = mention.parentKeys.at(-1);
    const nested = parent ? removed.filter((fact) => hasParent(fact, parent)) : [];
    const listed = removed.filter((fact) => isListedWithSiblings(mention, fact, context));
    if (parent && nested.length > 0)
      return reading(nested, (fact) => isGoneFromParent(fact, parent, context));
    if (listed.length > 0) return reading(listed, (fact) => isGoneFromGroup(fact, mention, context));
    return isDistinctive(name) && isOurSample(mention, removed)
      ? reading(removed, (fact) => isGoneEverywhere(fact, context))
      : undefined;
  },
};

/** Code names a group after its type as often as after its key: `gui` is held by `GuiConfig`. */
function hasParent({ owner }: Fact, parent: string): boolean {
  const stem = (name: string): string =>
    plainName(name).replace(/^(default|get)|(config(uration)?|settings|options|opts)$/g, '');
  return stem(parent) !== '' && stem(owner.at(-1) ?? '') === stem(parent);
}

/** A key that is nested under some other key in a sample is that other key's. */
function isOurSample(mention: Mention, removed: readonly Fact[]): boolean {
  if (mention.place !== 'block' || mention.parentKeys.length === 0) return true;
  return removed.some(({ path }) => !/\.(ya?ml|json|toml)$/.test(path) || /action\.ya?ml$/.test(path));
}

async function isGoneFromParent(fact: Fact, parent: string, context: ChangeContext): Promise<boolean> {
  if (await isGoneEverywhere(fact, context)) return true;
  // Another group may have a key of the same name. That only counts when this group is plainly still there without it.
  const after = context.facts.fileAfter(fact.path);
  const isKept = after.some((other) => other.kind === 'config' && other.owner.join() === fact.owner.join());
  const isThere = (other: Fact): boolean =>
    other.name === fact.name &&
    (hasParent(other, parent) ||
      (other.kind !== 'parameter' && other.path !== fact.path && context.facts.added.includes(other)));
  return isKept && !(await context.code.find([fact.name], isThere));
}

async function isGoneFromGroup(fact: Fact, mention: Mention, context: ChangeContext): Promise<boolean> {
  // A plain word is the name of many things, so only one among the same neighbours keeps it alive.
  return isDistinctive(fact.name)
    ? isGoneEverywhere(fact, context)
    : !(await hasRival(fact, mention, context));
}
