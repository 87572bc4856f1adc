import { at, childrenAt, type Entry } from '../../code/manifests/formats/entry.js';
import { strictYaml } from '../../code/manifests/formats/yaml.js';
import type { Snapshot } from '../../git/snapshot.js';

/** One step that runs the action. */
export interface Use {
  path: string;
  workflow: Entry;
  job: Entry;
  step: Entry;
}

const WORKFLOW = /^\.github\/workflows\/[^/]+\.ya?ml$/;

export async function usesOfAction(snapshot: Snapshot): Promise<Use[]> {
  // `uses: ./` runs the repository's own action, which may be quite another one.
  const [own] = (await snapshot.read(['action.yml', 'action.yaml'])).values();
  const isOwnOurs = own === undefined || /^name:.*docs.drift/im.test(own);
  const isAction = (name = ''): boolean =>
    /(^|\/)docs-drift(@\S+)?$/i.test(name) || (name === './' && isOwnOurs);

  const uses: Use[] = [];
  for (const [path, text] of await snapshot.read(
    snapshot.files.paths.filter((name) => WORKFLOW.test(name)),
  )) {
    if (!/docs-drift|uses:\s*["']?\.\//i.test(text)) continue;
    const workflow = await strictYaml(text).catch((error: unknown) => {
      snapshot.ledger.absorb(path, error);
    });
    if (!workflow) continue;
    for (const job of childrenAt(workflow, 'jobs')) {
      const steps = childrenAt(job, 'steps').filter((step) => isAction(at(step, 'uses')?.value));
      uses.push(...steps.map((step) => ({ path, workflow, job, step })));
    }
  }
  return uses;
}

/** The names in a scalar, a list or the keys of a map, as `on` and `types` may be any of them. */
export function namesIn(entry: Entry | undefined): string[] {
  if (entry?.value !== undefined) return [entry.value];
  return childrenAt(entry).map(({ key, value }) => key || (value ?? ''));
}

export function inputOf({ step }: Use, name: string): string | undefined {
  return at(step, 'with', name)?.value?.toLowerCase();
}
