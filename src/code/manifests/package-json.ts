import type { FileFact } from '../../model/fact.js';
import { baseName } from '../../text/paths.js';
import { fact, onLine, script, version, type VersionRole } from './facts.js';
import { at, childrenAt } from './formats/entry.js';
import { strictJson, tolerantJson } from './formats/json.js';

const ROLES: readonly [key: string, VersionRole][] = [
  ['engines', 'minimum'],
  ['peerDependencies', 'minimum'],
  ['volta', 'pin'],
  ['dependencies', 'dependency'],
  ['optionalDependencies', 'dependency'],
  ['devDependencies', 'development'],
];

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
    ...ROLES.flatMap(([key, role]) =>
      childrenAt(root, key).flatMap((entry) => version(role, entry.key, entry)),
    ),
  ];
}

export function packageName(text: string): string | undefined {
  return at(tolerantJson(text), 'name')?.value;
}

export function readDenoJson(text: string): FileFact[] {
  const root = tolerantJson(text);
  return [
    ...childrenAt(root, 'tasks').map((entry) => script('deno', entry)),
    ...version('own', at(root, 'name')?.value, at(root, 'version')),
  ];
}
