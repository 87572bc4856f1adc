import { matcher, type Matcher } from '../config/globs.js';
import type { Config } from '../config/schema.js';
import type { Page } from '../docs/page.js';
import type { Finding } from '../model/finding.js';
import { cached, groupBy, unique } from '../text/collections.js';
import { isInside } from '../text/paths.js';
import { changedExcerpts, sourceExcerpts, type CodeExcerpt } from './excerpts.js';
import { matchSections } from './rank.js';
import type { Subject } from './request.js';
import { isSecretFile } from './secrets.js';
import { sectionsOf, type Section } from './sections.js';
import { changeWeights, sourceWeights } from './terms.js';

/** One section, with what the model needs to judge it. */
export interface Question {
  section: Section;
  excerpts: CodeExcerpt[];
  findings: Finding[];
}

interface Candidate extends Question {
  score: number;
}

const MIN_SCORE = 0.7;
/** A section that scores less than this share of the best one is not relevant. */
const MIN_SHARE = 0.4;
/** How many sections a change can bring in by shared words alone. */
const MAX_RANKED = 16;
/** How many sections are read of a page that a `mapping` or `rule` finding expects to change. */
const PER_EXPECTED_PAGE = 3;
const EXCERPTS_PER_SECTION = 2;
const SOURCE_BOOST = 1.5;

/** The sections that are worth a question, the most pressing first. */
export async function selectQuestions(subject: Subject): Promise<Question[]> {
  const { context, change, findings, paths = [] } = subject;
  const code = change
    ? changeWeights(await changedExcerpts(change))
    : sourceWeights(await sourceExcerpts(context));
  if (code.size === 0) return [];
  const isWanted = (path: string): boolean =>
    !isSecretFile(path) &&
    (paths.length === 0 || paths.some((given) => given === path || isInside(path, given)));
  const sections = (await context.docs.pages(context.docs.paths.filter(isWanted))).flatMap(sectionsOf);
  const byPage = groupBy(findings, ({ doc }) => doc.path);
  const byFile = groupBy(code.keys(), ({ path }) => path);
  const cited = (some: readonly Finding[]): CodeExcerpt[] =>
    some.flatMap(({ evidence }) =>
      evidence.flatMap(({ path, line }) => nearest(byFile.get(path) ?? [], line)),
    );
  const isSourceOf = sourceTest(context.config);

  const candidates = [...matchSections(sections, code)].map(([section, found]): Candidate => {
    const matches = found
      .map(({ excerpt, score }) => ({
        excerpt,
        score: isSourceOf(section.page, excerpt.path) ? score * SOURCE_BOOST : score,
      }))
      .sort((a, b) => b.score - a.score);
    const { path, line, end_line: last } = section.place;
    const within = (byPage.get(path) ?? []).filter(
      ({ doc }) => doc.text && line <= doc.line && doc.line <= last,
    );
    const score = matches[0]?.score ?? 0;
    const best = matches.filter((match) => match.score >= score * MIN_SHARE).map(({ excerpt }) => excerpt);
    const excerpts = unique([...cited(within).slice(0, 1), ...best]).slice(0, EXCERPTS_PER_SECTION);
    return { section, score, findings: within, excerpts };
  });
  candidates.sort((a, b) => b.score - a.score);

  const expected = findings.flatMap((finding) => {
    const isExpected = expectedPages(finding, context.config);
    const chosen = candidates
      .filter(({ section }) => isExpected(section.page.path))
      .slice(0, PER_EXPECTED_PAGE);
    for (const candidate of chosen) {
      candidate.findings.push(finding);
      candidate.excerpts = unique([
        ...candidate.excerpts,
        ...cited([finding]).slice(0, EXCERPTS_PER_SECTION),
      ]);
    }
    return chosen;
  });
  const unfixed = candidates.filter((candidate) =>
    candidate.findings.some(({ doc, fix }) => doc.text && !fix?.safe),
  );
  const floor = change ? Math.max(MIN_SCORE, (candidates[0]?.score ?? 0) * MIN_SHARE) : MIN_SCORE;
  const ranked = candidates.filter(({ score }) => score >= floor).slice(0, change ? MAX_RANKED : undefined);
  return unique([...unfixed, ...expected, ...ranked]).filter(({ excerpts }) => excerpts.length > 0);
}

function nearest(excerpts: readonly CodeExcerpt[], line: number): CodeExcerpt[] {
  const distance = ({ lines }: CodeExcerpt): number =>
    Math.min(...lines.map((code) => Math.abs(code.line - line)));
  return excerpts.toSorted((a, b) => distance(a) - distance(b)).slice(0, 1);
}

/** Whether the mapping gives a file as a page's source, or the page names it. */
function sourceTest({ areas, glob_style: style }: Config): (page: Page, path: string) => boolean {
  const pairs = Object.values(areas).map((area) => ({
    isDoc: matcher(area.docs_paths, style),
    isCode: matcher(area.code_globs, style),
  }));
  const known = new Map<string, boolean>();
  return (page, path) =>
    cached(
      known,
      `${page.path}\0${path}`,
      () =>
        pairs.some(({ isDoc, isCode }) => isDoc(page.path) && isCode(path)) ||
        (path.includes('/') && page.text.includes(path)),
    );
}

/** The pages of which a `mapping` or `rule` finding wants one to change. */
function expectedPages(
  { check, doc, evidence, rule }: Finding,
  { areas, glob_style: style }: Config,
): Matcher {
  if (rule) return (path) => rule.stale_docs.includes(path);
  if (check !== 'mapping') return () => false;
  const tests = Object.values(areas)
    .filter((area) => evidence.map(({ path }) => path).some(matcher(area.code_globs, style)))
    .map((area) => matcher(area.docs_paths, style))
    .filter((isDoc) => isDoc(doc.path));
  return (path) => tests.some((isDoc) => isDoc(path));
}
