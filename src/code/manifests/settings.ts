import type { FileFact } from '../../model/fact.js';
import { fact, onLine, UNLISTED } from './facts.js';
import { at, childrenAt, type Entry } from './formats/entry.js';
import { tolerantIni } from './formats/ini.js';
import { tolerantJson } from './formats/json.js';
import { tolerantToml } from './formats/toml.js';
import { tolerantYaml } from './formats/yaml.js';
import { isSchema, openApiFacts, schemaFacts } from './schemas.js';
import { formatOf } from './settings-files.js';

const MAX_LENGTH = 1_000_000;
const MAX_VALUE_LENGTH = 200;

export function readSettings(text: string, path: string): FileFact[] {
  if (text.length > MAX_LENGTH) return [{ ...fact('config', UNLISTED, [], onLine(1)), open: true }];
  const format = formatOf(path);
  return documentsOf(text, format).flatMap((root) => {
    if (at(root, 'openapi') ?? at(root, 'swagger')) return openApiFacts(root);
    if (at(root, 'apiVersion') && at(root, 'kind') && at(root, 'metadata')) return resourceFacts(root);
    if (isSchema(root)) return schemaFacts(root, []);
    const isRecords = format.startsWith('json') && root.children[0]?.key === '';
    const isDashboard = at(root, 'panels') && at(root, 'schemaVersion');
    return isRecords || isDashboard ? [] : keysBelow(root, [], format === 'properties');
  });
}

function documentsOf(text: string, format: string): Entry[] {
  if (format.startsWith('y')) return tolerantYaml(text);
  if (format.startsWith('json')) return [tolerantJson(text)];
  return [format === 'toml' ? tolerantToml(text) : tolerantIni(text)];
}

/** A list adds nothing to the path of the keys in it. */
function keysBelow(parent: Entry | undefined, owner: readonly string[], isDotted = false): FileFact[] {
  return childrenAt(parent).flatMap((entry) => {
    if (entry.key === '' || entry.key === '<<') return keysBelow(entry, owner);
    if (/^(\$|\/\/)|\s/.test(entry.key)) return [];
    const path = [...owner, ...(isDotted ? entry.key.split('.') : [entry.key])];
    const { value = '' } = entry;
    const isPlain = value.length <= MAX_VALUE_LENGTH && !/\n|\{\{|^\*\w/.test(value);
    return [
      fact('config', path.at(-1) ?? '', path.slice(0, -1), isPlain ? entry : { ...entry, value: undefined }),
      ...keysBelow(entry, path),
    ];
  });
}

/** Most keys of a Kubernetes resource are Kubernetes' own. Its name, its data and its Helm values are not. */
function resourceFacts(root: Entry): FileFact[] {
  const { value: name = '', line = 1 } = at(root, 'metadata', 'name') ?? {};
  return [
    ...(/^[\w.:-]+$/.test(name) ? [fact('literal', name, [], onLine(line))] : []),
    ...keysBelow(at(root, 'kind')?.value === 'ConfigMap' ? at(root, 'data') : at(root, 'spec', 'values'), []),
  ];
}
