import { CHECKS } from '../../model/checks.js';
import type { DocLocation, Evidence, Finding, Fix } from '../../model/finding.js';
import type { Report } from '../../model/report.js';
import { SEVERITIES } from '../../model/severity.js';
import { groupBy, unique } from '../../text/collections.js';
import { compare, plural, shorten } from '../../text/strings.js';
import { ageOf, shortCommit } from '../age.js';
import { excerptOf } from '../excerpt.js';
import { commitUrl, placeUrl } from '../place-link.js';
import { folderOf, gradeOf } from './charts.js';
import { link, markup, sentence, type Content, type Markup } from './markup.js';

export interface HtmlOptions {
  /** Such as `https://github.com/owner/name`. Without it, nothing is linked. */
  repositoryUrl?: string;
  /** What to call the repository. */
  name?: string;
  now?: Date;
}

type View = HtmlOptions & Pick<Report, 'head'>;

const MAX_EVIDENCE = 4;
const CONTEXT_WIDTH = 160;

export function findingList({ findings, health, head }: Report, options: HtmlOptions): Content {
  if (findings.length === 0) return false;
  const scores = new Map(health?.pages.map(({ path, score }) => [path, score]));
  const pages = [...groupBy(findings, ({ doc }) => doc.path)].map(([path, group]) => {
    const score = scores.get(path);
    const badge =
      typeof score === 'number' && markup` <span class="score ${gradeOf(score)}">health ${score}</span>`;
    const cards = group.map((finding) => card(finding, { ...options, head }));
    return markup`<section class="page"><h3><span>${path}</span>${badge}</h3>\n${cards}</section>\n`;
  });
  return markup`<section id="findings"><h2>Findings</h2>\n${filters(findings)}${pages}</section>`;
}

/** Hidden until the script runs, since they would do nothing without it. */
function filters(findings: readonly Finding[]): Markup {
  const select = (name: string, all: string, values: readonly string[]): Markup => {
    const choices = values.map((value) => markup`<option value="${value}">${value}</option>`);
    return markup`<select name="${name}" aria-label="Filter by ${name}"><option value="">${all}</option>${choices}</select>\n`;
  };
  const valuesOf = (read: (finding: Finding) => string): string[] => unique(findings.map(read)).sort(compare);
  const severities = SEVERITIES.filter((name) => findings.some(({ severity }) => severity === name));
  return markup`<form role="search" hidden>
<input type="search" name="text" aria-label="Search the findings" placeholder="Search (press /)" autocomplete="off">
${[
  select('severity', 'All severities', severities),
  select(
    'check',
    'All checks',
    valuesOf(({ check }) => check),
  ),
  select('folder', 'All folders', valuesOf(folderOf)),
  select(
    'page',
    'All pages',
    valuesOf(({ doc }) => doc.path),
  ),
]}<label><input type="checkbox" name="fix" value="safe"> Safe fix</label>
<button type="button" name="clear">Clear</button> <output></output></form>\n`;
}

function card(finding: Finding, view: View): Markup {
  const { check, severity, message, doc, evidence, fix, broken_by: cause } = finding;
  const more = evidence.length - MAX_EVIDENCE;
  const docPlace = link(
    `${doc.path}:${doc.line}`,
    placeUrl({ ...doc, commit: view.head }, view.repositoryUrl),
  );
  const footer = [
    fix && fixLine(fix),
    cause &&
      markup`<p><span class="label">Broken by</span> ${link(markup`<code>${shortCommit(cause.commit)}</code>`, commitUrl(cause.commit, view.repositoryUrl))} ${sentence(shorten(cause.subject, 200))} <time class="quiet" datetime="${cause.date}" title="${cause.date}">(${ageOf(cause.date, view.now)})</time></p>`,
  ];
  return markup`<article data-severity="${severity}" data-check="${check}" data-folder="${folderOf(finding)}" data-page="${doc.path}" data-fix="${fix?.safe && 'safe'}">
<header><span class="badge ${severity}">${severity}</span> <h4>${sentence(shorten(message, 600))}</h4> <span class="quiet" title="${CHECKS[check]}">${check === 'semantic' ? 'semantic (model)' : check}</span></header>
<div class="sides"><div><p><span class="label">Doc</span> ${docPlace}</p> ${excerpt(doc)}</div>
<div>${evidence.slice(0, MAX_EVIDENCE).map((place) => proof(place, view))}${more > 0 && markup`<p class="quiet">and ${plural(more, 'more place')}</p>`}</div></div>
${footer.some(Boolean) && markup`<footer>${footer}</footer>`}</article>\n`;
}

function excerpt(doc: DocLocation): Markup {
  if (doc.text === '') return markup`<p class="quiet">The page as a whole</p>`;
  const { before, stale, after } = excerptOf(doc, CONTEXT_WIDTH);
  return markup`<pre>${before}<mark>${stale}</mark>${after}</pre>`;
}

function proof(place: Evidence, { head, repositoryUrl }: View): Markup {
  const { path, line, commit, text, repository } = place;
  const label = `${repository === undefined ? '' : `${repository} `}${path}:${line}`;
  const when =
    commit !== null && commit !== head && markup` <span class="quiet">as of ${shortCommit(commit)}</span>`;
  return markup`<p><span class="label">Evidence</span> ${link(label, placeUrl(place, repositoryUrl))}${when}</p> ${text !== '' && markup`<pre>${shorten(text, 2 * CONTEXT_WIDTH)}</pre>`} `;
}

function fixLine(fix: Fix): Markup {
  const kind = fix.by_model ? 'Fix by model' : fix.safe ? 'Safe fix' : 'Perhaps';
  return markup`<p><span class="label">${kind}</span> ${replacement(fix)}</p> `;
}

export function replacement(fix: Fix): Markup {
  const shown = (text: string): string => shorten(text, 2 * CONTEXT_WIDTH) || '(nothing)';
  return markup`<del>${shown(fix.old)}</del> → <ins>${shown(fix.new)}</ins>`;
}
