import type { FileFact } from '../../model/fact.js';
import { baseName } from '../../text/paths.js';
import { fact, onLine, script, version } from './facts.js';
import { at, childrenAt } from './formats/entry.js';
import { strictJson, tolerantJson } from './formats/json.js';

const DEPENDENCIES = ['dependencies', 'devDependencies', 'optionalDependencies'];

export function readPackageJson(text: string): FileFact[] {
  const root = strictJson(text);
  const name = at(root, 'name')?.value;
  const bin = at(root, 'bin');
  const commands =
    bin?.value !== undefined && name ? [{ ...bin, key: baseName(name) }] : (bin?.children ?? []);
  const manager = at(root, 'packageManager');
  const [, tool, pinned] = /^(\w+)@([^+]+)/.exec(manager?.value ?? '') ?? [];
  return [
    ...childrenAt(root, 'scripts').map((entry) => script('npm', entry)),
    ...commands.map(({ key, line }) => fact('command', key, [], onLine(line))),
    ...version('own', name, at(root, 'version')),
    ...version('pin', tool, manager && { ...manager, value: pinned }),
    ...childrenAt(root, 'volta').flatMap((entry) => version('pin', entry.key, entry)),
    ...['engines', 'peerDependencies']
      .flatMap((key) => childrenAt(root, key))
      .flatMap((entry) => version('minimum', entry.key, entry)),
    ...DEPENDENCIES.flatMap((key) => childrenAt(root, key)).flatMap((entry) =>
      version('dependency', entry.key, entry),
    ),
  ];
}

export function readDenoJson(text: string): FileFact[] {
  const root = tolerantJson(text);
  return [
    ...childrenAt(root, 'tasks').map((entry) => script('deno', entry)),
    ...version('own', at(root, 'name')?.value, at(root, 'version')),
  ];
}
