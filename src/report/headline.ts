import type { Report } from '../model/report.js';
import { SEVERITIES } from '../model/severity.js';
import { plural } from '../text/strings.js';

/** The outcome in one line, with no full stop. A run that could not read everything never says just "no drift". */
export function headline(report: Report): string {
  const { skipped, shard, baseline, impact = [] } = report;
  if (skipped !== null) return `Skipped: ${skipped}`;
  const share = shard ? `Shard ${shard.index}/${shard.count}: ` : '';
  const baselined = baseline?.baselined ?? 0;
  const outcome =
    baselined > 0 ? `${outcomeOf(report, 'new ')}; ${baselined} baselined` : outcomeOf(report, '');
  const breaking = impact.filter((place) => place.breaking).length;
  return (
    share + outcome + (breaking > 0 ? `; the change breaks ${plural(breaking, 'place')} in the source` : '')
  );
}

function outcomeOf({ summary, incomplete, findings }: Report, qualifier: string): string {
  if (summary.total === 0)
    return incomplete.length > 0
      ? `Incomplete: no ${qualifier}findings in what could be checked`
      : `No ${qualifier}drift found`;
  const counts = SEVERITIES.filter((severity) => summary[severity] > 0).map(
    (severity) => `${summary[severity]} ${severity}`,
  );
  const byModel = findings.filter(({ check }) => check === 'semantic').length;
  return `${plural(summary.total, `${qualifier}finding`)} (${counts.join(', ')}${byModel > 0 ? `; ${byModel} from the model` : ''})`;
}
