import type { FileFact } from '../../model/fact.js';
import { fact, matchesIn, version } from './facts.js';
import { at, childrenAt, descendants, scalarsIn, type Entry } from './formats/entry.js';
import { strictYaml, tolerantYaml } from './formats/yaml.js';

const USES =
  /^[ \t-]*uses: *["']?(?<name>[\w.-]+\/[\w./-]+)@(?:[\da-f]{40}["']? *# *(?:tag=)?)?(?<value>v?\d[\d.]*)(?!\w)/gm;
const TOOL = /^(node|python|go|java|ruby|php|dotnet|deno|bun|rust)(?:[-_]versions?)?$/i;
const MINIMUM = /^min(?:imum)?[-_](?:supported[-_])?(node|python|go|java|ruby|php|rust)(?:[-_]version)?$/i;

/** A pin by commit has the version that its comment gives. */
function actionsUsed(text: string): FileFact[] {
  return matchesIn(text, USES).flatMap((used) =>
    used.name.endsWith('/rust-toolchain') && used.value?.startsWith('1.')
      ? version('ci', 'rust', used)
      : version('pin', used.name, used),
  );
}

function toolchains(entry: Entry): FileFact[] {
  const minimum = /^(rust[-_])?msrv$|^rust[-_]min/i.test(entry.key) ? 'rust' : MINIMUM.exec(entry.key)?.[1];
  const tool = minimum ?? (/^(rust[-_])?toolchain$/i.test(entry.key) ? 'rust' : TOOL.exec(entry.key)?.[1]);
  if (tool === undefined) return [];
  const values = entry.children.some(({ key }) => key !== '') ? [] : scalarsIn(entry);
  return values.flatMap((value) => version(minimum ? 'minimum' : 'ci', tool.toLowerCase(), value));
}

export function readWorkflow(text: string): FileFact[] {
  return [...actionsUsed(text), ...tolerantYaml(text).flatMap(descendants).flatMap(toolchains)];
}

export async function readAction(text: string): Promise<FileFact[]> {
  const root = await strictYaml(text);
  const settings = ['inputs', 'outputs'].flatMap((group) =>
    childrenAt(root, group).map((entry) =>
      fact('config', entry.key, [group], { ...entry, value: at(entry, 'default')?.value }),
    ),
  );
  return [...settings, ...actionsUsed(text)];
}
