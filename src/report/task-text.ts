import type { Finding } from '../model/finding.js';
import { unique } from '../text/collections.js';
import { plural, shorten } from '../text/strings.js';
import { logText, markdownBlock, markdownCode, markdownMessage, markdownText } from './escape.js';
import { largestThatFits } from './markdown.js';
import { placeLink } from './place-link.js';
import { keyOf, recordLine, type TaskRecord } from './task-record.js';

/** One doc's drift from one change or audit, with all that a task says about it. */
export interface Drift extends Omit<TaskRecord, 'keys'> {
  /** The most severe first. */
  findings: readonly Finding[];
  /** The commit that the findings' lines refer to. */
  seenAt: string;
  pull?: { number: number; title: string };
  /** The change behind a finding, by the finding's id. */
  diffs: ReadonlyMap<string, string>;
}

const MAX_EVIDENCE = 5;

export function taskTitle(path: string): string {
  return `Docs drift in ${logText(shorten(path, 200))}`;
}

export function taskOpening(path: string): string {
  return `${markdownCode(path)} has drifted from the code. docs-drift closes this task once the drift below is gone. Close it as not planned, and that drift is not filed again.`;
}

/** A part of a task's body. It ends in its record, which covers the findings that did not fit too. */
export function taskSection(drift: Drift, repositoryUrl: string, maxBytes: number): string {
  const { findings, base, head } = drift;
  const record = recordLine({ ...drift, keys: unique(findings.map(keyOf)) }, repositoryUrl);
  const details = findings.map((finding) => describe(finding, drift, repositoryUrl));
  const text = largestThatFits(details.length, Math.max(0, maxBytes - record.length - 2), (count) =>
    [
      `## ${base === null ? 'From an audit' : 'From a change'} at ${head.slice(0, 7)}`,
      `**Trigger:** ${trigger(drift, repositoryUrl)}`,
      ...details.slice(0, count),
      ...(count < details.length
        ? [`Left out to fit the size limit: ${plural(details.length - count, 'more finding')}.`]
        : []),
      '### Docs to update',
      checklist(drift).join('\n'),
      '### Acceptance criteria',
      criteria(drift).join('\n'),
    ].join('\n\n'),
  );
  return `${text}\n\n${record}`;
}

function trigger({ base, head, pull }: Drift, repositoryUrl: string): string {
  const commit = `commit ${commitLink(head, repositoryUrl)}`;
  if (!pull) return `${base === null ? 'an audit of' : 'the push that ended at'} ${commit}.`;
  const title = markdownText(shorten(pull.title, 200));
  return `pull request [#${pull.number}](${repositoryUrl}/pull/${pull.number}) (“${title}”), merged as ${commit}.`;
}

// Text from the repository never starts a line here, so none can pass for a record.
function describe(finding: Finding, { seenAt, diffs }: Drift, repositoryUrl: string): string {
  const { id, check, severity, message, doc, evidence, broken_by: cause } = finding;
  const quote = (text: string): string => markdownCode(shorten(text.trim(), 300));
  const facts = [
    `Check: \`${check}\`, ${severity}${check === 'semantic' ? ', found by a model' : ''}`,
    doc.text && `The doc, at ${placeLink({ ...doc, commit: seenAt }, repositoryUrl)}: ${quote(doc.source)}`,
    ...evidence
      .slice(0, MAX_EVIDENCE)
      .map((place) => `The source, at ${placeLink(place, repositoryUrl)}: ${quote(place.text)}`),
    evidence.length > MAX_EVIDENCE && `And ${plural(evidence.length - MAX_EVIDENCE, 'more place')}`,
    cause &&
      `Broken by ${commitLink(cause.commit, repositoryUrl)} on ${cause.date.slice(0, 10)}: ${markdownText(shorten(cause.subject, 200))}`,
    `Suggested update: ${suggestion(finding)}`,
  ];
  const diff = diffs.get(id);
  return [
    `### ${markdownMessage(shorten(message, 600))}`,
    facts.flatMap((fact) => (fact ? `- ${fact}` : [])).join('\n'),
    ...(diff ? [markdownBlock(diff, 'diff')] : []),
  ].join('\n\n');
}

function suggestion({ rule, fix, doc }: Finding): string {
  if (rule?.suggestion) return markdownMessage(shorten(rule.suggestion, 1000));
  if (!fix)
    return doc.text
      ? `make the passage about ${markdownCode(shorten(doc.text, 120))} agree with the source, or remove it if the thing is gone.`
      : 'read the source above, and describe in the doc what a reader needs to know of it.';
  const [old, next] = [fix.old, fix.new].map((text) => markdownCode(shorten(text, 600)) || 'nothing');
  const doubt = fix.by_model ? ' A model wrote this.' : ' Check this against the source first.';
  return `replace ${old ?? ''} with ${next ?? ''}.${fix.safe ? '' : doubt}`;
}

function checklist({ path, findings }: Drift): string[] {
  const missing = unique(findings.flatMap(({ rule }) => rule?.missing_docs ?? []));
  const stale = unique([path, ...findings.flatMap(({ rule }) => rule?.stale_docs ?? [])]);
  return [
    ...stale.filter((doc) => !missing.includes(doc)).map((doc) => `- [ ] Update ${markdownCode(doc)}`),
    ...missing.map((doc) => `- [ ] Write ${markdownCode(doc)}`),
  ];
}

function criteria({ base, path, findings }: Drift): string[] {
  const command = base === null ? 'docs-drift audit' : `docs-drift check --range ${base}..HEAD`;
  const byModel = findings.filter(({ check }) => check === 'semantic').length;
  return [
    ...(byModel < findings.length
      ? [`With the edits committed, \`${command}\` reports none of the above for ${markdownCode(path)}.`]
      : []),
    ...(byModel > 0 ? ['Each line that the model objects to is reworded or removed.'] : []),
    'Only docs change. The code is the truth.',
  ].map((criterion) => `- [ ] ${criterion}`);
}

export function commitLink(commit: string, repositoryUrl: string): string {
  return `[\`${commit.slice(0, 7)}\`](${repositoryUrl}/commit/${commit})`;
}
