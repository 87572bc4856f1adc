import type { FileFact } from '../../model/fact.js';
import { splitLines } from '../../text/lines.js';
import { fact, matchesIn, onLine } from './facts.js';
import { childrenAt } from './formats/entry.js';
import { unquote } from './formats/flow.js';
import { tolerantYaml } from './formats/yaml.js';

// A sample file lists its optional variables in comments.
const DOTENV = /^(# ?)?(?:export )?([A-Za-z_]\w*)=("[^"]*"|'[^']*'|\S*)/;
const DOCKER_PAIR = /([A-Za-z_]\w*)=("[^"]*"|'[^']*'|[^\s\\]*)/g;
const INTERPOLATION = /\$\{(?<name>[A-Z_][A-Z\d_]*)(?::?-(?<value>[^${}]*)\})?/g;

function variable(name: string, line: number, written?: string): FileFact {
  const value = written && !written.includes('$') ? unquote(written) : undefined;
  return fact('env', name, [], onLine(line, value));
}

export function readDotenv(text: string): FileFact[] {
  return splitLines(text).flatMap((source, index) => {
    const [, comment, name, value] = DOTENV.exec(source.trim()) ?? [];
    if (name === undefined || (comment && name !== name.toUpperCase())) return [];
    return [variable(name, index + 1, comment ? undefined : value)];
  });
}

export function readDockerfile(text: string): FileFact[] {
  let continues = false;
  return splitLines(text).flatMap((source, index) => {
    if (/^\s*(#|$)/.test(source)) return [];
    const [, declared] = /^\s*(?:ENV|ARG)\s+(.*)/.exec(source) ?? [];
    const rest = continues ? source : declared;
    continues = rest?.trimEnd().endsWith('\\') ?? false;
    const [, name, value] = /^(\w+)(?:\s+(.*))?$/.exec(declared?.trim() ?? '') ?? [];
    if (name !== undefined) return [variable(name, index + 1, value)];
    return Array.from(rest?.matchAll(DOCKER_PAIR) ?? [], (pair) =>
      variable(pair[1] ?? '', index + 1, pair[2]),
    );
  });
}

export function readCompose(text: string): FileFact[] {
  const [root] = tolerantYaml(text);
  // An `x-` block holds what services share through an anchor.
  const shared = childrenAt(root).filter(({ key }) => key.startsWith('x-'));
  const entries = [
    ...[...childrenAt(root, 'services'), ...shared].flatMap((service) => childrenAt(service, 'environment')),
    ...shared.flatMap(({ children }) => children).filter(({ key }) => /^[A-Z]/.test(key)),
  ];
  const declared = entries.flatMap(({ key, value, line }) => {
    const [, name, written] = /^(\w+)(?:=(.*))?$/.exec(key ? `${key}=${value ?? ''}` : (value ?? '')) ?? [];
    return name === undefined ? [] : [variable(name, line, written)];
  });
  return [
    ...declared,
    ...matchesIn(text, INTERPOLATION).map(({ name, line, value }) => variable(name, line, value)),
  ];
}
