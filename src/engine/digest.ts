import { CodeSet } from '../code/code-set.js';
import { FactChange } from '../code/fact-change.js';
import { matcher } from '../config/globs.js';
import type { Config } from '../config/schema.js';
import { DocSet } from '../docs/doc-set.js';
import { docSelector } from '../docs/selectors.js';
import { History } from '../git/history.js';
import { nulSeparated } from '../git/process.js';
import type { CommitRange } from '../git/range.js';
import type { Repository } from '../git/repository.js';
import { atCommit, Snapshot } from '../git/snapshot.js';
import type { CommitKind, Digest, NotableCommit } from '../model/digest.js';
import { Ledger } from '../model/ledger.js';
import { unique } from '../text/collections.js';
import { Finder } from '../text/finder.js';
import { isProduct, signalsOf, type Signal, type Signals } from './digest-diff.js';

const MAX_COMMITS = 300;
const BREAKING = /^\w+(\(.*?\))?!:|^\W*breaking\b/i;
const FEATURE =
  /^(feat(ure)?|new)(\(.*?\))?:|^(add|introduce|implement|support)s?\b(?!.*\b(tests?|comments?|missing)\b)/i;
const CHORE = /^(chore|ci|tests?|style|build|docs?|release)(\(.*?\))?:|^(bump|release|version)\b/i;
const TITLE_FILLER =
  /^\w+(\(.*?\))?!?:|\b(adds?|introduces?|implements?|supports?|allows?|for|the|and|with|from|new)\b|\(#\d+\)/gi;
const CODE_IN_DOCS = /^ *```[^]*?^ *```|`[^`\n]+`/gm;

/** Sorts the commits that landed in a range by what they mean for the docs, and leaves out the chores. */
export async function digest(
  repository: Repository,
  config: Config,
  { base, head }: CommitRange,
): Promise<Digest> {
  const snapshot = await Snapshot.open(repository, atCommit(head), new Ledger());
  const docs = new DocSet(snapshot, docSelector(config));
  const messages = await messagesIn(repository, { base, head });
  const history = await History.read(snapshot, head);
  const texts = (await docs.all()).map(({ text }) => text);
  const oldTexts = (await docs.at(await Snapshot.open(repository, atCommit(base), new Ledger())).all()).map(
    ({ text }) => text,
  );
  const shownAsCode = new Set(
    [...texts, ...oldTexts].flatMap((text) => text.match(CODE_IN_DOCS)?.join(' ').match(/\w+/g) ?? []),
  );
  const isIgnored = matcher(config.ignore, config.glob_style);
  const isCode = (path: string): boolean => isProduct(path) && !isIgnored(path);
  const code = new CodeSet(snapshot);

  const commits: NotableCommit[] = [];
  for (const step of history.steps.slice(0, Math.min(messages.length, MAX_COMMITS))) {
    if (!step.files.some(({ path }) => isCode(path))) continue;
    const change = await history.changeOf(step);
    const facts = await FactChange.of(
      change,
      code.at(change.base),
      code.at(change.head),
      (path) => !isCode(path),
    );
    const signals = signalsOf(change, facts, isCode, (name) => shownAsCode.has(name));
    const message = messages[step.index] ?? '';
    const [title = ''] = message.split('\n');
    const kind = kindOf(message, title, signals);
    if (kind === undefined) continue;
    const shown = [...signals.breaking, ...signals.feature, ...signals.structural];
    const isMentioned = step.files.some(({ path }) => docs.includes(path)) || mentions(texts, shown, title);
    commits.push({
      commit: step.revision.tree,
      title,
      kind,
      details: unique(shown.map(({ text }) => text)),
      isMentioned,
    });
  }
  return { base, head, total: messages.length, unread: Math.max(0, messages.length - MAX_COMMITS), commits };
}

/** Along the first-parent line, newest first. A merge commit has its pull request's title below its own. */
async function messagesIn(repository: Repository, { base, head }: CommitRange): Promise<string[]> {
  const log = await repository.run([
    'log',
    '-z',
    '--first-parent',
    '--encoding=UTF-8',
    '--format=%B',
    head,
    `^${base}`,
    '--',
  ]);
  return nulSeparated(log).map((message) =>
    message.replace(/^Merge pull request (#\d+) .*\n\n(.+)/, '$2 ($1)'),
  );
}

/** A "chore" that removes an option breaks users all the same. */
function kindOf(
  message: string,
  title: string,
  { breaking, feature, structural }: Signals,
): CommitKind | undefined {
  if (breaking.length > 0 || BREAKING.test(title) || /^BREAKING[ -]CHANGE:/m.test(message)) return 'breaking';
  if (CHORE.test(title)) return undefined;
  if (feature.length > 0 || FEATURE.test(title)) return 'feature';
  return structural.length > 0 ? 'structural' : undefined;
}

/** Some doc has one of the names. Where the diff gave none, one doc must have all the words of the title. */
function mentions(texts: readonly string[], signals: readonly Signal[], title: string): boolean {
  const words = unique(
    title
      .replace(TITLE_FILLER, ' ')
      .toLowerCase()
      .match(/[a-z\d]{3,}/g) ?? [],
  );
  const finder = new Finder(signals.length > 0 ? signals.map(({ name }) => name) : words);
  const needed = signals.length > 0 ? 1 : Math.max(1, words.length);
  return texts.some((text) => finder.stringsIn(text).length >= needed);
}
