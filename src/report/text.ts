import picocolors from 'picocolors';
import { safeFixes, writableFixes, type DocLocation, type Finding } from '../model/finding.js';
import type { Report } from '../model/report.js';
import { groupBy } from '../text/collections.js';
import { relativePath } from '../text/paths.js';
import { plural, shorten } from '../text/strings.js';
import { logText } from './escape.js';
import { impactText } from './impact.js';
import { headline } from './headline.js';
import { modelBlocks } from './model-text.js';

export interface TextOptions {
  color: boolean;
  /** Paths are shown from this directory of the repository, so that a terminal can open them. */
  directory: string;
}

type Colors = ReturnType<typeof picocolors.createColors>;

const MAX_EVIDENCE = 5;
const CONTEXT_WIDTH = 60;

export function renderText(report: Report, { color, directory }: TextOptions): string {
  const colors = picocolors.createColors(color);
  const shown = (path: string): string => logText(relativePath(directory, path) || '.');
  const blocks = [...groupBy(report.findings, ({ doc }) => doc.path)].map(([path, findings]) =>
    [
      colors.bold(colors.underline(shown(path))),
      findings.map((finding) => describe(finding, colors, shown)).join('\n\n'),
    ].join('\n'),
  );
  if (report.fixed?.length) {
    const lines = report.fixed.map(
      (fix) =>
        `  ${shown(fix.path)}:${fix.line}:${fix.column}  ${arrow(fix)}${fix.by_model ? '  (by model)' : ''}`,
    );
    blocks.unshift([colors.green(`Applied ${plural(lines.length, 'fix', 'fixes')}:`), ...lines].join('\n'));
  }
  blocks.push(...impactText(report, shown));
  if (report.incomplete.length > 0) {
    const lines = report.incomplete.map(({ path, reason }) => `  ${shown(path)}: ${logText(reason)}`);
    blocks.push([colors.yellow('Not checked in full:'), ...lines].join('\n'));
  }
  if (report.model) blocks.push(...modelBlocks(report.model, shown));
  blocks.push(colors.bold(`${logText(headline(report))}.`) + logText(advice(report)));
  return `${blocks.join('\n\n')}\n`;
}

function advice({ findings, recommended_next_command: command }: Report): string {
  const safe = safeFixes(findings).length;
  const byModel = writableFixes(findings).length - safe;
  const counts = [
    ...(safe > 0 ? [plural(safe, 'safe fix', 'safe fixes')] : []),
    ...(byModel > 0 ? [plural(byModel, 'model fix', 'model fixes')] : []),
  ];
  return counts.length > 0 ? ` To apply ${counts.join(' and ')}, run: ${command ?? ''}` : '';
}

function describe(finding: Finding, colors: Colors, shown: (path: string) => string): string {
  const { doc, evidence, fix, severity } = finding;
  const tint = { critical: colors.red, high: colors.red, medium: colors.yellow, low: colors.cyan }[severity];
  const lines = [
    `  ${shown(doc.path)}:${doc.line}:${doc.column}  ${tint(severity)}  ${logText(finding.message)}  ${colors.dim(finding.check === 'semantic' ? 'semantic (model)' : finding.check)}`,
    ...(doc.text ? excerpt(doc, tint) : []),
    ...evidence
      .slice(0, MAX_EVIDENCE)
      .map(
        ({ path, line, text, repository }) =>
          `    ${colors.dim('evidence')}  ${repository === undefined ? shown(path) : logText(`${repository} ${path}`)}:${line}  ${logText(shorten(text, 120))}`,
      ),
  ];
  if (evidence.length > MAX_EVIDENCE)
    lines.push(`    ${colors.dim('evidence')}  and ${evidence.length - MAX_EVIDENCE} more`);
  if (fix?.by_model) lines.push(`    ${colors.magenta('by model')}  ${arrow(fix)}`);
  else if (fix)
    lines.push(`    ${fix.safe ? colors.green('safe fix') : colors.dim('perhaps ')}  ${arrow(fix)}`);
  return lines.join('\n');
}

/** The doc line with the stale part marked, cut to a width that a terminal shows on one line. */
function excerpt({ source, column, text, line }: DocLocation, tint: Colors['red']): string[] {
  const lead = source.slice(0, column - 1).trimStart();
  const before = lead.length > CONTEXT_WIDTH ? `…${lead.slice(-CONTEXT_WIDTH)}` : lead;
  const stale = shorten(source.slice(column - 1, column - 1 + text.length), 2 * CONTEXT_WIDTH);
  const after = shorten(source.slice(column - 1 + text.length), CONTEXT_WIDTH);
  const gutter = String(line).padStart(11);
  const marks = '^'.repeat(Math.max(1, stale.length));
  return [
    `${gutter} | ${logText(before + stale + after)}`,
    `${' '.repeat(gutter.length)} | ${' '.repeat(logText(before).length)}${tint(marks)}`,
  ];
}

function arrow(fix: { old: string; new: string }): string {
  return logText(`${shorten(fix.old, 100) || '(nothing)'} → ${shorten(fix.new, 100) || '(nothing)'}`);
}
