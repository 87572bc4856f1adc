// Names that the docs have and the code does not. Most are other people's; history tells which were ours.
import { mayHaveFacts } from '../../code/read.js';
import { looksGenerated } from '../../code/file-roles.js';
import type { Page } from '../../docs/page.js';
import { withoutComments } from '../../docs/samples/sample.js';
import { scopeOf } from '../../docs/samples/scope.js';
import type { History, Touch } from '../../git/history.js';
import { cached, groupBy, unique, uniqueBy } from '../../text/collections.js';
import { isDistinctive, spellingsOf } from '../../text/names.js';
import { hasHashComments } from '../../code/grammars.js';
import { isTypings } from '../../code/members.js';
import type { Findings, Investigation, Lead } from './lead.js';

const DOC_NAME =
  /(?<![\w-])--[a-z][\w-]+|(?<=`)[a-z]\w*(?:[-:]\w+)+(?=`)|(?<=\b(?:GET|POST|PUT|PATCH|DELETE)[\s`|]+\S*)\/[a-z][\w-]{2,}|\b\w*(?:[a-z\d][A-Z]|_[A-Za-z])\w*/g;
const CODE_NAME =
  /(?:--|\/|["'])[a-z]\w*(?:[-:]\w+)*|\b(?:[A-Za-z][a-z\d]*)?[A-Z_]\w*|\b[a-z]\w*(?:[-:]\w+)+/g;
/** Old versions to look through. A name that lived only between two of them is missed. */
const MAX_VERSIONS = 2000;
const MAX_FILES_PER_NAME = 2;
const CUT_SHORT =
  'the history is cut short, so names that the code lacks could not be traced to a commit. `git fetch --unshallow` brings the rest';

export async function nameLeads(context: Investigation): Promise<Findings> {
  const suspects = await absentNames(context);
  const { history, ledger } = context;
  const byClue = groupBy(
    [...suspects.keys()].flatMap((name) => cluesOf(name).map((clue) => ({ clue, name }))),
    ({ clue }) => clue,
  );
  const namesIn = (text: string): Set<string> =>
    new Set(
      looksGenerated(text)
        ? []
        : cluesIn(text)
            .flatMap((clue) => byClue.get(clue) ?? [])
            .map(({ name }) => name),
    );

  // First a sample of old versions shows where each name was. Then the versions after it show when it left.
  const sightings = new Map<string, Touch[]>();
  const sample = suspects.size > 0 ? sampleOf(history) : [];
  await history.scan(sample, (touch, text) => {
    for (const name of namesIn(text)) cached(sightings, name, () => []).push(touch);
  });
  const latest = [...sightings].flatMap(([name, touches]) =>
    uniqueBy(
      touches.sort((a, b) => a.step.index - b.step.index),
      ({ path }) => path,
    )
      .slice(0, MAX_FILES_PER_NAME)
      .map((touch) => ({ name, touch })),
  );
  const sampled = new Set(sample);
  const held = new Map<Touch, Set<string>>();
  await history.scan(
    [...new Set(latest.flatMap(({ touch }) => untilNextSample(touch, sampled, history)))],
    (touch, text) => held.set(touch, namesIn(text)),
  );

  const leads = latest.flatMap(({ name, touch }): Lead[] => {
    const last =
      untilNextSample(touch, sampled, history).find((candidate) => held.get(candidate)?.has(name)) ?? touch;
    return (suspects.get(name) ?? []).map((page) => ({ step: last.step, page, paths: [last.path], name }));
  });
  const untraced = [...suspects].flatMap(([name, pages]) => (sightings.has(name) ? [] : pages));
  untraced.forEach(() => {
    ledger.count(false);
  });
  if (history.isPartial && untraced.length > 0) ledger.gap('.', CUT_SHORT);
  return { leads, certain: [] };
}

async function absentNames({ pages, code }: Investigation): Promise<Map<string, Page[]>> {
  const present = new Set<string>();
  for (const [path, text] of await code.snapshot.read(code.paths)) {
    if (isTypings(path)) continue;
    for (const clue of cluesIn(withoutComments(text, hasHashComments(path)))) present.add(clue);
  }
  const absent = new Map<string, Page[]>();
  for (const page of pages) {
    const { declared } = scopeOf(page);
    for (const name of new Set(page.text.match(DOC_NAME))) {
      const isTelling = /^(--|\/)/.test(name) || isDistinctive(name);
      if (isTelling && !declared.has(name) && !cluesOf(name).some((clue) => present.has(clue)))
        cached(absent, name, () => []).push(page);
    }
  }
  return absent;
}

/** The tokens of a file that could be one of the names. Plain words cannot, and are most of any file. */
function cluesIn(code: string): string[] {
  return unique(code.match(CODE_NAME) ?? []).flatMap(partsOf);
}

/** A token, the words that it joins, and for a string the option that a parser would make of it. */
function partsOf(token: string): string[] {
  if (/^["']/.test(token)) return [`--${token.slice(1)}`, ...partsOf(token.slice(1))];
  return /[-:/]/.test(token) ? [token, ...token.split(/[-:/]+/)] : [token];
}

function cluesOf(name: string): string[] {
  return name.startsWith('--') && isDistinctive(name)
    ? [name, ...spellingsOf(name).filter((spelling) => spelling.includes('_'))]
    : [name];
}

/** Every version that a deletion took away, and others spread evenly over time. */
function sampleOf(history: History): Touch[] {
  const touches = history.paths
    .filter(mayHaveFacts)
    .flatMap((path) => history.touchesOf(path))
    .filter(({ before }) => before);
  let sample = touches;
  for (let width = 4; sample.length > MAX_VERSIONS && width < history.steps.length * 2; width *= 2) {
    sample = uniqueBy(
      touches.toReversed(),
      ({ path, step, status }) =>
        `${path} ${status === 'deleted' ? `-${step.index}` : Math.floor(step.index / width)}`,
    );
  }
  return sample;
}

/** The touches of a file from a sampled one up to the next that was sampled, newest first. */
function untilNextSample(touch: Touch, sampled: ReadonlySet<Touch>, history: History): Touch[] {
  const newer = history.touchesOf(touch.path).filter(({ step }) => step.index < touch.step.index);
  return newer.slice(newer.findLastIndex((other) => sampled.has(other)) + 1);
}
