import type { Report } from '../model/report.js';
import { SEVERITIES } from '../model/severity.js';
import { plural } from '../text/strings.js';

/** The outcome in one line, with no full stop. A run that could not read everything never says just "no drift". */
export function headline({ skipped, summary, incomplete, findings }: Report): string {
  if (skipped !== null) return `Skipped: ${skipped}`;
  if (summary.total === 0)
    return incomplete.length > 0 ? 'Incomplete: no findings in what could be checked' : 'No drift found';
  const counts = SEVERITIES.filter((severity) => summary[severity] > 0).map(
    (severity) => `${summary[severity]} ${severity}`,
  );
  const byModel = findings.filter(({ check }) => check === 'semantic').length;
  return `${plural(summary.total, 'finding')} (${counts.join(', ')}${byModel > 0 ? `; ${byModel} from the model` : ''})`;
}
