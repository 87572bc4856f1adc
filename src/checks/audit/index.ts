import type { Draft } from '../../model/finding.js';
import { groupBy, uniqueBy } from '../../text/collections.js';
import type { AuditContext } from '../context.js';
import { linkLeads, pathLeads } from './file-leads.js';
import type { Findings, Investigation } from './lead.js';
import { memberLeads } from './member-leads.js';
import { nameLeads } from './name-leads.js';
import { Pickaxe } from './pickaxe.js';
import { replay } from './replay.js';
import { scriptLeads } from './script-leads.js';
import { valueLeads } from './value-leads.js';

const SEARCHES: readonly ((context: Investigation) => Promise<Findings>)[] = [
  linkLeads,
  pathLeads,
  scriptLeads,
  nameLeads,
  memberLeads,
  valueLeads,
];

/**
 * Finds the claims that do not hold today, looks in history for the commits that may have broken
 * them, and runs the checks of a change on those. So an audit is as strict as `check` is.
 */
export async function auditBrokenClaims(audit: AuditContext): Promise<Draft[]> {
  await audit.code.indexAll();
  const history = await audit.history;
  const context = { ...audit, history, pickaxe: new Pickaxe(history) };
  const found: Findings[] = [];
  for (const search of SEARCHES) found.push(await search(context));

  const bySteps = [
    ...groupBy(
      found.flatMap(({ leads }) => leads),
      ({ step }) => step,
    ),
  ];
  const drafts: Draft[][] = [];
  // A claim broke at the last step before which it held, so the newest is tried first.
  for (const [step, leads] of bySteps.sort(([a], [b]) => a.index - b.index))
    drafts.push(await replay(step, leads, context));
  const certain = found.flatMap((findings) => findings.certain);
  return uniqueBy([...drafts.flat(), ...certain], ({ doc }) => [doc.path, doc.line, doc.column].join());
}
