// The hook runs before the command does, so the command's staging is acted out on a copy of the index.
import { statSync } from 'node:fs';
import { join, posix, relative, resolve, sep } from 'node:path';
import { nulSeparated } from '../../git/process.js';
import type { ScratchIndex } from '../../git/uncommitted.js';
import { UserError } from '../../model/errors.js';
import { baseName } from '../../text/paths.js';
import type { GitCall } from './git-calls.js';

export interface Step extends GitCall {
  /** Where it runs, from the root of the repository. */
  prefix: string;
}

const UNFORESEEABLE = ['patch', 'interactive', 'pathspec-from-file', 'source'];
const ADD_OPTIONS = ['all', 'update', 'force', 'intent-to-add', 'no-all', 'ignore-removal'];

/** Leaves in the index the tree of the last commit that these steps would make, and returns its id. */
export async function rehearse(
  index: ScratchIndex,
  steps: readonly Step[],
  headTree: string,
): Promise<string> {
  let committed = headTree;
  const onDisk: Step[] = [];
  for (const step of steps) {
    await requireForeseeable(index, step);
    const { subcommand, options, operands } = step;
    if (subcommand === 'mv' || (subcommand === 'rm' && !options.has('cached'))) onDisk.push(step);
    else await stage(index, step);
    if (subcommand !== 'commit') continue;

    // The files have not really moved or gone, so staging from the disk would undo these if they came first.
    for (const earlier of onDisk) await stage(index, earlier);
    const staged = await index.writeTree();
    const isPartial = options.has('only') || (operands.length > 0 && !options.has('include'));
    if (isPartial) {
      await index.git(['read-tree', committed]);
      if (operands.length > 0) await onPaths(index, step, ['reset', '--quiet', staged]);
    }
    committed = isPartial ? await index.writeTree() : staged;
    if (isPartial && step !== steps.at(-1)) await index.git(['read-tree', staged]);
  }
  return committed;
}

async function requireForeseeable(
  { repository }: ScratchIndex,
  { subcommand, options, operands }: Step,
): Promise<void> {
  const first = operands[0]?.text ?? 'HEAD';
  const resetsToOtherCommit =
    subcommand === 'reset' && first !== 'HEAD' && (await repository.commit(first)) !== null;
  const unknown =
    UNFORESEEABLE.find((option) => options.has(option))?.replace(/^/, '--') ??
    (resetsToOtherCommit ? first : operands.find(({ isKnown }) => !isKnown)?.text);
  if (unknown !== undefined)
    throw new UserError(`Cannot tell what \`git ${subcommand} ${unknown}\` would leave to commit.`);
}

async function stage(index: ScratchIndex, step: Step): Promise<void> {
  const { subcommand, options, operands } = step;
  if (subcommand === 'mv') await move(index, step);
  else if (subcommand === 'rm') await onPaths(index, step, ['rm', '--cached', '-r', '--force', '--quiet']);
  else if (subcommand === 'add') {
    const flags = ADD_OPTIONS.filter((name) => options.has(name)).map((name) => `--${name}`);
    await onPaths(index, step, ['add', ...flags]);
  } else if (subcommand === 'commit') {
    if (options.has('all') || operands.length > 0) await onPaths(index, step, ['add', '--update']);
  } else if (subcommand === 'reset' ? !options.has('soft') : options.has('staged')) {
    // Given paths, `git reset` moves no ref.
    const paths = operands.filter(({ text }) => text !== 'HEAD');
    const all = [{ text: ':/', isKnown: true }];
    await onPaths(index, { ...step, operands: paths.length > 0 ? paths : all }, ['reset', '--quiet']);
  }
}

/** Passes over a path that git refuses: an earlier part of the command may be about to create it. */
async function onPaths({ git }: ScratchIndex, { prefix, operands }: Step, args: string[]): Promise<void> {
  const run = (paths: string[]): Promise<string> => git(['-C', `./${prefix}`, ...args, '--', ...paths]);
  const paths = operands.map(({ text }) => text);
  const rethrowUnlessAboutPath = (error: unknown): void => {
    if (!/did not match any file|paths are ignored/.test(String(error))) throw error;
  };
  try {
    await run(paths);
  } catch (error) {
    rethrowUnlessAboutPath(error);
    for (const path of paths) await run([path]).catch(rethrowUnlessAboutPath);
  }
}

async function move({ git, root }: ScratchIndex, { prefix, operands }: Step): Promise<void> {
  const sources = operands.map(({ text }) => pathIn(root, prefix, text));
  const target = sources.pop() ?? '';
  const entriesAt = async (path: string): Promise<string[]> =>
    nulSeparated(await git(['ls-files', '--stage', '-z', '--', `:(literal)${path || '.'}`]));
  const isInto =
    sources.length > 1 ||
    operands.at(-1)?.text.endsWith('/') === true ||
    statSync(join(root, target), { throwIfNoEntry: false })?.isDirectory() === true;
  for (const source of sources) {
    const destination = isInto ? posix.join(target, baseName(source)) : target;
    const records = (await entriesAt(source)).flatMap((entry) => {
      const end = entry.indexOf('\t') + 1;
      // Mode 0 takes an entry out.
      return [
        entry.replace(/^\d+/, '0'),
        entry.slice(0, end) + destination + entry.slice(end + source.length),
      ];
    });
    await git(['update-index', '-z', '--index-info'], records.map((record) => `${record}\0`).join(''));
  }
}

function pathIn(root: string, prefix: string, written: string): string {
  return relative(root, resolve(root, prefix, written)).replaceAll(sep, '/');
}
