import { commandBefore, isCommonProgram, isDeclaredBySample } from '../docs/command-lines.js';
import { isBeside, isForContributors } from '../docs/doc-kinds.js';
import type { Mention } from '../docs/mentions.js';
import { sentenceAround } from '../docs/tense.js';
import type { Fact } from '../model/fact.js';
import { plainName, spellingsOf } from '../text/names.js';
import { ancestorsOf, baseName, withoutExtension } from '../text/paths.js';
import { escapeRegExp } from '../text/strings.js';
import type { ChangeContext } from './context.js';
import { isListedWithSiblings } from './removals/owners.js';
import { reading, type RemovalRule } from './removals/rule.js';

/** Argument parsers supply these without a declaration. */
const AUTOMATIC = /^(--help|-h|--version|help)$/;
const TOOLING = /^(\.\w+|scripts?|tools?|hack|ci|build|xtask|contrib|completions?)\//;
const MANIFESTS = ['package.json', 'pyproject.toml', 'setup.py', 'setup.cfg', 'Cargo.toml', 'go.mod'];

export const flagRule: RemovalRule = {
  check: 'flag',
  covers: ({ kind, name }) => kind === 'flag' && !AUTOMATIC.test(name),
  spellings: ({ name, path }) =>
    path.endsWith('.go') && name.startsWith('--') ? [name, name.slice(1)] : [name],
  describe: ({ name, owner }) =>
    `The option \`${name}\`${owner.length > 0 ? ` of \`${owner.join(' ')}\`` : ''}`,
  async read(mention, removed, context) {
    if (isDeclaredBySample(mention.page, mention.name)) return undefined;
    const words = commandBefore(mention) ?? [];
    const meant: Fact[] = [];
    for (const fact of removed) {
      if (words.length > 0 ? await runsOurProgram(words, fact, context) : isOursAlone(mention, fact, context))
        meant.push(fact);
    }
    const commands =
      words.length > 0 ? words : mention.label ? (mention.topics.join(' ').match(/[\w-]+/g) ?? []) : [];
    const named = meant.filter(({ owner }) => owner.length > 0 && commands.includes(owner.at(-1) ?? ''));
    if (named.length > 0)
      return reading(named, (fact) =>
        isFlagGone(
          fact,
          context,
          ({ owner }) =>
            owner.every((command) => commands.includes(command)) || !isLeafOfAnother(owner, fact, context),
        ),
      );
    return reading(meant, (fact) => isFlagGone(fact, context, () => true));
  },
};

export const commandRule: RemovalRule = {
  check: 'flag',
  covers: ({ kind, name }) => kind === 'command' && !AUTOMATIC.test(name),
  describe: ({ name, owner }) => `The command \`${[...owner, name].join(' ')}\``,
  async read(mention, removed, context) {
    const words = commandBefore(mention);
    const meant: Fact[] = [];
    for (const fact of /^(\s|`|$)/.test(mention.after) ? removed : []) {
      const program = words?.slice(0, words.length - fact.owner.length) ?? [];
      const isInvoked =
        program.length > 0 &&
        words?.slice(program.length).join() === fact.owner.join() &&
        (await isOurProgram(program.at(-1) ?? '', fact, context));
      if (isInvoked || isListedWithSiblings(mention, fact, context)) meant.push(fact);
    }
    const isAlive = (fact: Fact) => (other: Fact) =>
      other.kind === 'command' &&
      other.name === fact.name &&
      (other.owner.length === 0 || other.path !== fact.path || other.owner.join() === fact.owner.join());
    return reading(
      meant,
      async (fact) =>
        !(await context.code.find(spellingsOf(fact.name), isAlive(fact))) &&
        context.facts
          .fileAfter(fact.path)
          .every(({ kind, name }) => kind !== 'literal' || name !== fact.name),
    );
  },
};

/** The owner is a subcommand that stood beside the fact's own, so its options are not this one's. */
function isLeafOfAnother(owner: readonly string[], fact: Fact, { facts }: ChangeContext): boolean {
  const isNew = facts.added.some(({ kind, name }) => kind === 'command' && name === owner.at(-1));
  const wasRenamed = facts.removed.some(({ kind, name }) => kind === 'command' && name === fact.owner.at(-1));
  return (
    !(isNew && wasRenamed) &&
    (owner.length > 1 || fact.owner.length > 0) &&
    !/root|main|cli/i.test(owner.join())
  );
}

async function isFlagGone(
  fact: Fact,
  { code, facts }: ChangeContext,
  applies: (other: Fact) => boolean,
): Promise<boolean> {
  const positive = (name: string): string => name.replace(/^--no-/, '--');
  // One script's options are no other script's.
  const isSameProgram = ({ path }: Fact): boolean =>
    path === fact.path || TOOLING.test(path) === TOOLING.test(fact.path);
  const isAlive = (other: Fact): boolean =>
    other.kind === 'flag' &&
    (other.name === fact.name || other.name === positive(fact.name)) &&
    isSameProgram(other) &&
    applies(other);
  if (facts.added.some(isAlive) || facts.fileAfter(fact.path).some(isAlive)) return false;
  const clues =
    fact.name.length > 2
      ? spellingsOf(positive(fact.name))
      : [fact.name, `'${fact.name.slice(1)}'`, `"${fact.name.slice(1)}"`];
  // The declaration may have moved into a form that is read as a plain name.
  const isRespelled = ({ name, kind }: Fact): boolean =>
    kind !== 'flag' &&
    kind !== 'parameter' &&
    fact.name.length > 2 &&
    plainName(name) === plainName(fact.name);
  return !facts.added.some(isRespelled) && !(await code.find(clues, isAlive));
}

/** No command is shown, so the option must be ours by its neighbours, or by nothing else being spoken of. */
function isOursAlone(mention: Mention, fact: Fact, context: ChangeContext): boolean {
  const { page, passage } = mention;
  const line = page.slice(sentenceAround(page, passage, mention.start));
  const spellings = context.facts
    .fileBefore(fact.path)
    .filter(({ kind, line: at }) => kind === 'flag' && at === fact.line);
  if (spellings.some(({ name }) => name !== fact.name && name.length > 2 && line.includes(name))) return true;
  if (isListedWithSiblings(mention, fact, context)) return true;
  if (!mention.name.startsWith('--') && !(mention.place === 'span' && mention.name.length > 3)) return false;
  if (fact.computed && fact.value === undefined && !mention.label) return false;
  const isForOthers =
    TOOLING.test(fact.path) &&
    !isForContributors(page.path) &&
    !isBeside(page.path, fact.path) &&
    !page.text.includes(baseName(fact.path));
  const others =
    line.match(/(?<=`)[\w-]+(?=[` ])|\b(npm|git|docker|pip|cargo|curl|kubectl|yarn|pnpm)\b/g) ?? [];
  return !isForOthers && !others.some((word) => isCommonProgram(word) && !isNamedAfterProject(word, context));
}

async function runsOurProgram(
  words: readonly string[],
  fact: Fact,
  context: ChangeContext,
): Promise<boolean> {
  const [first = ''] = words;
  if (await isOurProgram(first, fact, context)) return true;
  // Runners such as `npx`, `python -m` and `go run` hand the options on. Installers keep them.
  const isRunner =
    /^(npx|bunx|uvx|node|tsx|ts-node|python3?|ruby|php|java|(ba)?sh)$/.test(first) ||
    /^(run|exec|dlx)$/.test(words[1] ?? '');
  if (!isRunner) return false;
  if (first === 'cargo' && fact.path.endsWith('.rs'))
    return (
      fact.name.length > 2 &&
      !/^--(release|bin|example|features|package|quiet|verbose|target|locked)$/.test(fact.name)
    );
  for (const word of words.slice(1, 6)) if (await isOurProgram(word, fact, context)) return true;
  return false;
}

async function isOurProgram(word: string, fact: Fact, context: ChangeContext): Promise<boolean> {
  const name = withoutExtension(baseName(word.replace(/(?<=.)[@:][\w.-]+$/, '')));
  if (isNamedAfterProject(name, context)) return !TOOLING.test(fact.path);
  if (name.length < 2 || isCommonProgram(name) || /^(run|exec|src|lib)$/.test(name)) return false;
  if (fact.path.split(/[/.]/).some((segment) => plainName(segment) === plainName(name))) return true;
  // The program's name is given to the argument parser, or to the package manager.
  const { base } = context.change;
  const manifests = (TOOLING.test(fact.path) ? [] : ancestorsOf(fact.path)).flatMap((directory) =>
    MANIFESTS.map((file) => (directory ? `${directory}/${file}` : file)),
  );
  const texts = await base.read([fact.path, ...manifests]);
  const named = new RegExp(
    `(\\b(name|prog|use|scriptName|new|Command|NewFlagSet)\\W{1,4}|usage: |^module .*/)(@[\\w-]+/)?${escapeRegExp(name)}(?![\\w-])`,
    'im',
  );
  if ([...texts.values()].some((text) => named.test(text))) return true;
  const declared = await context.oldCode.factsIn(manifests);
  return declared.some(({ kind, name: program }) => kind === 'command' && program === name);
}

function isNamedAfterProject(name: string, { origin }: ChangeContext): boolean {
  return origin.addresses.some(
    (address) =>
      plainName((address.split('/').at(-1) ?? '').replace(/[.-](js|py|rs|go|cli)$/, '')) === plainName(name),
  );
}
