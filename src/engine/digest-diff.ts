// What a commit's diff says about it, whatever its title claims.
import { keyOf, type FactChange } from '../code/fact-change.js';
import { roleOfPath } from '../code/file-roles.js';
import { isMarkdown } from '../docs/doc-kinds.js';
import type { Change } from '../git/change.js';
import type { Fact, FactKind } from '../model/fact.js';
import { unique } from '../text/collections.js';
import { ancestorsOf, directoryOf } from '../text/paths.js';
import { shorten } from '../text/strings.js';

export interface Signal {
  /** What to look for in the docs. */
  name: string;
  /** Such as "adds `--force`". */
  text: string;
}

export interface Signals {
  breaking: Signal[];
  feature: Signal[];
  structural: Signal[];
}

const INTERFACES: ReadonlySet<FactKind> = new Set(['flag', 'command', 'env', 'route']);
/** Most exports serve only the project's other files. Those of these files are what users import. */
const ENTRY_FILE =
  /^((packages|crates|libs)\/[^/]+\/)?((src|lib)\/)?(index\.(d\.)?[cm]?[jt]sx?|lib\.rs|\w+\/__init__\.py|\w+\.go)$/;
const TOOLING =
  /^(\.|(docs?|website|scripts?|tools|build)\/|(?!action\.)[^/]+\.(json|toml|ya?ml|ini|cfg|txt|mod)$)|\.config\.\w+$|(^|\/)(package|tsconfig[\w.]*)\.json$/;
const MAX_DIRECTORY_DEPTH = 2;

/** `isDocumented` tells whether the docs show a name as code. */
export function signalsOf(
  change: Change,
  facts: FactChange,
  isCode: (path: string) => boolean,
  isDocumented: (name: string) => boolean,
): Signals {
  const isPublic = ({ kind, name, owner, path, role, internal }: Fact): boolean => {
    if (internal || name.startsWith('_') || name === '*' || role === 'import' || !isCode(path)) return false;
    if (INTERFACES.has(kind)) return true;
    if (kind !== 'symbol' && kind !== 'parameter' && kind !== 'config') return false;
    if (owner.length > 0) return owner.every((part) => !part.startsWith('_') && isDocumented(part));
    return isDocumented(name) || (kind === 'symbol' && ENTRY_FILE.test(path));
  };
  // What left one file and arrived in another has only moved.
  const without = (some: readonly Fact[], others: readonly Fact[]): Fact[] => {
    const keys = new Set(others.map(identityOf));
    const names = new Set(
      some.filter(({ kind }) => kind === 'symbol').map(({ owner, name }) => [...owner, name].join()),
    );
    // A new or removed thing speaks for its members and parameters.
    return some.filter(
      (fact) => isPublic(fact) && !keys.has(identityOf(fact)) && !names.has(fact.owner.join()),
    );
  };
  // Taking away what no doc has shown breaks no promise, unless users could find it in the program's help.
  const isPromised = ({ kind, name }: Fact): boolean =>
    (INTERFACES.has(kind) && kind !== 'env') || isDocumented(name);
  const all = (side: 'before' | 'after'): Fact[] => facts.files.flatMap((file) => file[side]);
  const altered = facts.altered.filter(
    ({ before, after }) =>
      before.kind !== 'symbol' &&
      !/^version$/i.test(before.name) &&
      isPublic(before) &&
      isPromised(before) &&
      !before.computed &&
      !after.computed,
  );
  return {
    breaking: [
      ...without(facts.removed, all('after'))
        .filter(isPromised)
        .map((fact) => signal(fact, 'removes')),
      ...altered.map(({ after }) => signal(after, 'changes the default of')),
    ],
    feature: without(facts.added, all('before')).map((fact) => signal(fact, 'adds')),
    structural: directorySignals(change, isCode),
  };
}

/** Part of the product, and not of its tests, its docs or the tools that build it. */
export function isProduct(path: string): boolean {
  return roleOfPath(path) === 'source' && !isMarkdown(path) && !TOOLING.test(path);
}

/** A thing may move to another owner, as an option does to a shared helper. A parameter is its function's alone. */
function identityOf(fact: Fact): string {
  return keyOf(
    fact.kind === 'parameter' || fact.kind === 'route'
      ? { ...fact, owner: fact.owner.slice(-1) }
      : { ...fact, owner: [] },
  );
}

function signal({ kind, owner, name }: Fact, verb: string): Signal {
  const labels: Partial<Record<FactKind, string>> = {
    symbol: [...owner, name].join('.'),
    parameter: `${owner.join('.')}(${name})`,
    route: [...owner, name].join(' '),
  };
  return { name, text: `${verb} \`${shorten(labels[kind] ?? name, 80)}\`` };
}

/** Directories near the top that appeared, moved or went. */
function directorySignals(change: Change, isCode: (path: string) => boolean): Signal[] {
  const { base, head, files } = change;
  const directories = (paths: string[]): string[] =>
    unique(paths.filter(isCode).flatMap((path) => ancestorsOf(path))).filter(
      (path) => path !== '' && path.split('/').length <= MAX_DIRECTORY_DEPTH,
    );
  const outermost = (paths: string[]): string[] => paths.filter((path) => !paths.includes(directoryOf(path)));
  const gone = outermost(
    directories(files.map(({ oldPath }) => oldPath)).filter(
      (path) => base.files.isDirectory(path) && !head.files.isDirectory(path),
    ),
  );
  const moves = new Map(gone.map((path) => [path, change.currentPath(path)]));
  const arrived = outermost(
    directories(files.map(({ path }) => path)).filter(
      (path) => head.files.isDirectory(path) && !base.files.isDirectory(path),
    ),
  );
  return [
    ...Array.from(moves, ([path, to]) =>
      to === undefined
        ? { name: path, text: `removes \`${path}/\`` }
        : { name: to, text: `moves \`${path}/\` to \`${to}/\`` },
    ),
    ...arrived
      .filter((path) => ![...moves.values()].includes(path))
      .map((path) => ({ name: path, text: `adds \`${path}/\`` })),
  ];
}
