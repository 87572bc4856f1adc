import { brief, drift, lines, report } from './cli.js';
import { Repo } from './repo.js';

export const fence = (language, ...texts) => lines(`\`\`\`${language}`, ...texts, '```');

/** What one check says in an audit of a repository, or of a new one with these files. */
export async function audited(check, source) {
  const result = await report(source instanceof Repo ? source : Repo.create(source), ['audit']);
  expect(result.incomplete).toEqual([]);
  return result.findings.filter((finding) => finding.check === check);
}

/** As `audited`, in brief. */
export const auditedInBrief = async (check, source) => brief({ findings: await audited(check, source) });

/** What one check says about a change, in brief. */
export const caused = async (check, before, after) =>
  (await drift(before, after)).filter((line) => line.startsWith(`${check} `));
