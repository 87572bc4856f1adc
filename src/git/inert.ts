import { existsSync, realpathSync } from 'node:fs';
import { devNull } from 'node:os';
import { join } from 'node:path';
import { unique } from '../text/collections.js';
import { nulSeparated } from './process.js';
import type { Repository } from './repository.js';

/** Runs git with no hooks and no filters, and returns its output. */
export type Git = (args: readonly string[], input?: string) => Promise<string>;

const INERT_SETTINGS = [
  `core.hooksPath=${devNull}`,
  'core.splitIndex=false',
  'core.safecrlf=false',
  'core.looseCompression=0',
];

/** Hooks and clean filters are programs that the repository may choose, so none may run. */
export async function inertGit(repository: Repository): Promise<Git> {
  const filterKeys = unique(await filtersIn(repository, repository.root)).flatMap((filter) =>
    ['clean', 'process', 'required'].map((key) => `${filter}.${key}`),
  );
  const settings = [
    ...INERT_SETTINGS.flatMap((setting) => ['-c', setting]),
    // `-c` would end the key at its first `=`. The other form needs git 2.31, so it is kept for that case.
    ...filterKeys.flatMap((key) =>
      key.includes('=') ? [`--config-env=${key}=DOCS_DRIFT_EMPTY`] : ['-c', `${key}=`],
    ),
  ];
  return (args, input) => repository.run([...settings, ...args], { input, env: { DOCS_DRIFT_EMPTY: '' } });
}

/** Git looks inside submodules for changes, and there it would run their own filters. */
async function filtersIn(
  repository: Repository,
  folder: string | null,
  seen = new Set<string>(),
): Promise<string[]> {
  const location = folder === repository.root || folder === null ? [] : ['--git-dir', join(folder, '.git')];
  const keys = await repository.ask([...location, 'config', '--name-only', '--get-regexp', '^filter\\.']);
  const filters: string[] = keys?.match(/^filter\..+(?=\.\w+$)/gm) ?? [];
  if (folder === null || !existsSync(join(folder, '.gitmodules'))) return filters;

  seen.add(folder);
  const list = ['config', '-z', '--file', join(folder, '.gitmodules'), '--get-regexp', '\\.path$'];
  for (const record of nulSeparated((await repository.ask(list)) ?? '')) {
    const path = join(folder, record.slice(record.indexOf('\n') + 1));
    if (existsSync(join(path, '.git')) && !seen.has(realpathSync(path)))
      filters.push(...(await filtersIn(repository, realpathSync(path), seen)));
  }
  return filters;
}
