import pc from 'picocolors';
import type { Gap } from '../../model/report.js';
import { logText } from '../../report/escape.js';
import { plural } from '../../text/strings.js';
import type { Warning } from './warning.js';

/** What `doctor` found, and its JSON format as it is. */
export interface Diagnosis {
  schema_version: 1;
  /** The config files that are in use. */
  config_files: string[];
  /** The workflows that use the action. */
  workflows: string[];
  areas: number;
  rules: number;
  warnings: Warning[];
  incomplete: Gap[];
}

// A young mapping leaves out most pages, and they would bury the other warnings.
const MAX_PAGES = 10;

export function renderDiagnosis(diagnosis: Diagnosis, color: boolean): string {
  const { config_files: files, workflows, areas, rules, warnings, incomplete } = diagnosis;
  const { bold, dim, green, yellow } = pc.createColors(color);
  const hidden = new Set(warnings.filter(({ kind }) => kind === 'unreached-page').slice(MAX_PAGES));
  const config =
    files.length > 0
      ? `${files.join(', ')} (${plural(areas, 'area')}, ${plural(rules, 'rule')})`
      : 'none, so the defaults apply';
  const faults = [
    ...warnings
      .filter((warning) => !hidden.has(warning))
      .map(
        ({ kind, path, line, message }) =>
          `${bold(logText(`${path}:${line}`))}  ${logText(message)}  ${dim(kind)}`,
      ),
    ...(hidden.size > 0
      ? [`${plural(hidden.size, 'more page')} that nothing reaches; --format json lists them.`]
      : []),
    ...incomplete.map(({ path, reason }) => logText(`Not checked: ${path}: ${reason}`)),
  ];
  const quiet = incomplete.length > 0 ? yellow('No warnings in what could be read.') : green('No warnings.');
  const sections = [
    [logText(`Config: ${config}`), logText(`Workflows: ${workflows.join(', ') || 'none uses the action'}`)],
    faults,
    [warnings.length > 0 ? yellow(`${plural(warnings.length, 'warning')}.`) : quiet],
  ];
  return `${sections
    .filter(({ length }) => length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}
