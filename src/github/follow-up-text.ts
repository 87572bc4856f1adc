import { writableFixes, type Finding } from '../model/finding.js';
import type { Report } from '../model/report.js';
import { markdownCode, markdownText } from '../report/escape.js';
import { findingRow, findingTable, gapList, largestThatFits } from '../report/markdown.js';
import { plural, shorten } from '../text/strings.js';
import { isWritable } from './branch.js';
import { isFromFork, type PullRequest } from './history.js';
import { editList, marker, MAX_BODY_BYTES } from './markers.js';

/** What landed: a pull request, or commits that were pushed without one and end at `head`. */
export interface Source {
  head: string;
  pull?: PullRequest;
}

const BRANCH_PREFIX = 'docs/update-from-';

export function followUpBranch({ head, pull }: Source): string {
  return BRANCH_PREFIX + (pull ? `pr-${pull.number}` : `commit-${head.slice(0, 7)}`);
}

export function isFollowUp(pull: PullRequest): boolean {
  return pull.head.ref.startsWith(BRANCH_PREFIX) && !isFromFork(pull);
}

/** A pull request of ours can settle this finding. */
export function hasEdit(finding: Finding): boolean {
  return writableFixes([finding]).some(({ path }) => isWritable(path));
}

export function followUpTitle(source: Source): string {
  return `docs: update for ${reference(source)}`;
}

/** `report` has the source's findings as they stand at the tip of the base branch. */
export function followUpBody(source: Source, report: Report, repositoryUrl: string): string {
  const edits = report.findings.filter(hasEdit);
  const rest = report.findings.filter((finding) => !hasEdit(finding));
  const start = `${marker('follow-up')}\n${editList(writableFixes(edits))}`;
  const section = (title: string, findings: Finding[], count: number): string[] => {
    if (findings.length === 0) return [];
    const rows = findings.slice(0, count).map((finding) => findingRow(finding, report, repositoryUrl));
    const more = findings.length - rows.length;
    const omitted = more > 0 ? `Left out to fit the size limit: ${plural(more, 'more finding')}.` : '';
    return [`### ${title}`, findingTable(rows), omitted];
  };
  const [lead, end] =
    edits.length > 0
      ? [
          `${describe(source)} made the docs wrong in ${plural(report.findings.length, 'place')}. This pull request corrects ${rest.length > 0 ? `${edits.length} of them` : 'that'} and changes nothing else.`,
          'Each edit was checked again at the tip of the base branch. If you commit to this branch, docs-drift stops updating it. If you close this pull request, it stays closed.',
        ]
      : [`${describe(source)} has no edits left to make, so docs-drift closed this pull request.`, ''];
  return largestThatFits(Math.max(edits.length, rest.length), MAX_BODY_BYTES, (count) =>
    [
      start,
      lead,
      ...section('Edits', edits, count),
      ...section('Left for a person', rest, count),
      gapList(report),
      end,
    ]
      .filter(Boolean)
      .join('\n\n'),
  );
}

function reference({ head, pull }: Source): string {
  return pull ? `#${pull.number}` : head.slice(0, 7);
}

function describe(source: Source): string {
  const { pull } = source;
  if (!pull) return `The push that ended at ${reference(source)}`;
  // A name in a code span notifies nobody.
  const author = pull.user ? `, by ${markdownCode(pull.user.login)}` : '';
  return `Pull request ${reference(source)} (“${markdownText(shorten(pull.title, 200))}”${author})`;
}
