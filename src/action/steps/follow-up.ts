import { isWritable } from '../../github/branch.js';
import { followUpBody, followUpBranch, followUpTitle, isFollowUp } from '../../github/follow-up-text.js';
import { branchTip } from '../../github/history.js';
import { keepProposal, pullsFrom, type ProposalResult, type ProposedPull } from '../../github/proposal.js';
import type { Report } from '../../model/report.js';
import { urlPath } from '../../report/escape.js';
import { inspectAtTip } from '../inspect.js';
import type { Job, Target } from '../job.js';
import type { Note } from '../notes.js';
import type { Publication, Step } from '../publication.js';

export const followUp: Step = {
  name: 'the follow-up pull request',
  permissions: ['contents: write', 'pull-requests: write'],
  isWanted: ({ settings }, { target, report }) =>
    settings.followUp && target.hasLanded && report.skipped === null,
  async run(job, publication) {
    publication.notes.push(await proposeEdits(job, publication));
  },
};

async function proposeEdits(job: Job, publication: Publication): Promise<Note> {
  const { github } = job;
  const { target, report } = publication;
  if (report.findings.length === 0) return none('there is nothing to edit');
  if (target.pull && isFollowUp(target.pull)) return none('this change is itself a follow-up');
  if (!target.pull && target.doubt !== undefined) return none('it is not certain which change this is');

  const branch = followUpBranch(target);
  const pulls = await pullsFrom(github, branch);
  const open = pulls.find(({ state }) => state === 'open');
  if (!open && pulls[0]) {
    const fate = pulls[0].merged_at ? 'is merged:' : 'was closed, and stays closed:';
    return { text: `The follow-up pull request ${fate}`, link: linkTo(pulls[0]) };
  }
  const tip = await branchTip(github, target.branch);
  if (tip === undefined) return none(`the branch \`${target.branch}\` is gone`);

  const current = await inspectAtTip(job, publication, tip);
  const files = current.edits.filter(({ path }) => isWritable(path));
  // What could not be read must not pass for mended, and close the pull request.
  if (open && files.length === 0 && current.report.incomplete.length > report.incomplete.length)
    return {
      text: 'The docs could not be checked again in full, so the follow-up is unchanged:',
      link: linkTo(open),
      isWarning: true,
    };

  const title = followUpTitle(target);
  const body = followUpBody(target, current.report, github.url);
  const content = { branch, parent: tip, message: title, files };
  const result = await keepProposal(
    github,
    { ...content, kind: 'follow-up', base: target.branch, title, body },
    open,
  );
  if (result.state === 'open' || result.state === 'taken-over')
    publication.followUpUrl = result.pull?.html_url;
  return describe(result, job, target, current.report);
}

function describe(result: ProposalResult, { github }: Job, target: Target, current: Report): Note {
  const branch = followUpBranch(target);
  const comparison = {
    label: branch,
    url: `${github.url}/compare/${urlPath(target.branch)}...${branch}?expand=1`,
  };
  switch (result.state) {
    case 'open':
      return { text: 'The safe fixes are in a follow-up pull request:', link: linkTo(result.pull) };
    case 'withdrawn':
      return {
        text: 'The follow-up pull request had no edits left, and was closed:',
        link: linkTo(result.pull),
      };
    case 'taken-over':
      return {
        text: 'A person has worked on the follow-up, so it was left as it is:',
        link: result.pull ? linkTo(result.pull) : comparison,
      };
    case 'forbidden':
      return {
        text: 'Skipped the follow-up pull request: turn on "Allow GitHub Actions to create and approve pull requests" under Settings → Actions → General, for the repository or its organisation, and run the job again. Or open it yourself from the branch, which has the edits:',
        link: comparison,
        isWarning: true,
      };
    case 'unneeded':
      if (current.findings.length === 0)
        return none(`these findings no longer apply on \`${target.branch}\``);
      return current.findings.some(({ fix }) => fix?.safe)
        ? none('files in `.github/workflows/` are never edited')
        : none('no finding has a safe fix, so these need a person');
  }
}

function none(reason: string): Note {
  return { text: `No follow-up pull request: ${reason}.` };
}

function linkTo({ number, html_url }: ProposedPull): Note['link'] {
  return { label: `#${number}`, url: html_url };
}
