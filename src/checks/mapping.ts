import { differsOnlyInTrivia } from '../code/trivia.js';
import { hasWildcard, matcher } from '../config/globs.js';
import type { Area } from '../config/schema.js';
import type { Change, ChangedFile } from '../git/change.js';
import { isRegularFile } from '../git/file-tree.js';
import type { Draft, Evidence } from '../model/finding.js';
import { splitLines } from '../text/lines.js';
import { isBinaryName } from '../text/paths.js';
import { plural } from '../text/strings.js';
import type { ChangeContext } from './context.js';
import { wholePage } from './drafts.js';

const MAX_EVIDENCE = 100;

export async function checkMapping(context: ChangeContext): Promise<Draft[]> {
  const drafts: Draft[] = [];
  for (const [name, area] of Object.entries(context.config.areas)) {
    const draft = await checkArea(name, area, context);
    if (draft) drafts.push(draft);
  }
  return drafts;
}

async function checkArea(name: string, area: Area, context: ChangeContext): Promise<Draft | undefined> {
  const { change, config, isIgnored } = context;
  const isCode = matcher(area.code_globs, config.glob_style);
  const isDoc = matcher(area.docs_paths, config.glob_style);
  const triggers = (path: string): boolean => isCode(path) && !isDoc(path) && !isIgnored(path);
  const touched = change.files.filter((file) => triggers(file.path) || triggers(file.oldPath));
  if (touched.length === 0) return undefined;
  context.ledger.count(true);
  if (
    await anyUpdated(
      change,
      change.files.filter((file) => isDoc(file.path) || isDoc(file.oldPath)),
    )
  )
    return undefined;

  const code = await changedInSubstance(change, touched);
  if (code.length === 0) return undefined;

  const expected = area.docs_paths.filter((pattern) => !pattern.startsWith('!'));
  const existing = expected
    .flatMap((pattern) => change.head.files.paths.filter(matcher([pattern], config.glob_style)))
    .filter(isDoc);
  const pages = await context.docs.pages(existing.filter(context.docs.includes));
  const optedOut = new Set(
    pages
      .filter((page) => page.text.includes('docs-drift-ignore-file') && page.outline.optedOut)
      .map(({ path }) => path),
  );
  const open = existing.filter((path) => !optedOut.has(path));
  if (optedOut.size > 0 && open.length === 0) return undefined;

  const [first = ''] = expected;
  const list = expected.map((pattern) => `\`${pattern}\``).join(', ');
  const unmet = expected.length === 1 && !hasWildcard(first) ? `${list} did not` : `none of ${list} did`;
  return {
    check: 'mapping',
    severity: 'high',
    subject: name,
    message: `${plural(code.length, 'file')} of the area \`${name}\` changed, and ${unmet}`,
    doc: wholePage(
      hasWildcard(first) || change.head.files.isDirectory(first.replace(/\/$/, '')) || optedOut.has(first)
        ? (open[0] ?? first)
        : first,
    ),
    evidence: await describeChanges(change, code.slice(0, MAX_EVIDENCE)),
    fix: null,
  };
}

/** Leaves out the files in which only comments, formatting or the mode changed. */
export async function changedInSubstance(
  change: Change,
  files: readonly ChangedFile[],
): Promise<ChangedFile[]> {
  const trivial = new Set(
    files.filter(({ status, before, after }) => status === 'modified' && before?.id === after?.id),
  );
  for (const { file, before, after } of await change.texts(files.filter(isEditedText))) {
    if (await differsOnlyInTrivia(file.path, before, after)) trivial.add(file);
  }
  return files.filter((file) => !trivial.has(file));
}

function isEditedText({ status, path, after }: ChangedFile): boolean {
  return status === 'modified' && isRegularFile(after) && !isBinaryName(path);
}

/** Any of these docs was added, moved or deleted, or changed in more than white space. */
export async function anyUpdated(change: Change, docs: readonly ChangedFile[]): Promise<boolean> {
  if (docs.some(({ status }) => status !== 'modified')) return true;
  const texts = await change.texts(docs);
  if (texts.length < docs.length) return true;
  return texts.some(({ before, after }) => before.replace(/\s+/g, '') !== after.replace(/\s+/g, ''));
}

/** Each file with what happened to it, at its first changed line. */
export async function describeChanges(change: Change, files: readonly ChangedFile[]): Promise<Evidence[]> {
  const firstLines = new Map(
    (await change.texts(files.filter(isEditedText))).map(({ file, before, after }) => {
      const oldLines = splitLines(before);
      return [file, Math.max(1, splitLines(after).findIndex((line, index) => line !== oldLines[index]) + 1)];
    }),
  );
  return files.map((file) => ({
    path: file.path,
    line: firstLines.get(file) ?? 1,
    commit: (file.status === 'deleted' ? change.base : change.head).commit,
    text: file.status === 'renamed' ? `renamed from ${file.oldPath}` : file.status,
  }));
}
