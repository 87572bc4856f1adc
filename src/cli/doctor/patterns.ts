import { isNegated, matcher, type GlobStyle } from '../../config/globs.js';
import { NEAREST } from '../../config/placeholders.js';
import { lineOfKey, type Source } from '../../config/validate.js';
import {
  isYaml,
  SELECTING_KEYS,
  writtenPatterns,
  type WrittenPattern,
} from '../../config/written-patterns.js';
import { anyDocOf, fixedStart } from '../../docs/areas.js';
import type { History } from '../../git/history.js';
import type { Snapshot } from '../../git/snapshot.js';
import { plural } from '../../text/strings.js';
import type { Warning } from './warning.js';
import { whereNow } from './where-now.js';

const DOC_KEYS = ['docs_paths', 'required_docs'];

export interface Tree {
  snapshot: Snapshot;
  /** Read on first use, since a sound config needs none. */
  history: () => Promise<History>;
}

/** The patterns of a config file that match nothing, or may not match what their writer thinks. */
export async function patternWarnings(
  { file, text }: Source,
  configured: GlobStyle,
  tree: Tree,
): Promise<Warning[]> {
  const style = isYaml(file) ? 'fnmatch' : configured;
  const isStyleChosen = isYaml(file) || lineOfKey(text, ['glob_style']) !== undefined;
  const { paths } = tree.snapshot.files;
  const warnings: Warning[] = [];
  const all = writtenPatterns(file, text);
  for (const written of all) {
    const { pattern, key, line } = written;
    // A rule asks for these docs when it fires, so they need not exist yet.
    if (key === 'required_docs' && /\{\w+\}/.test(pattern)) continue;
    const difference = isStyleChosen ? undefined : fnmatchDifference(written, paths);
    if (difference) warnings.push({ kind: 'fnmatch', path: file, line, message: difference });
    if (
      isNegated(pattern) ||
      !SELECTING_KEYS.includes(key) ||
      paths.some(anyDocOf(withAlternatives(written, all), style))
    )
      continue;
    const message = await noMatch(pattern, key, tree);
    warnings.push({ kind: DOC_KEYS.includes(key) ? 'doc-gone' : 'no-match', path: file, line, message });
  }
  return warnings;
}

/** The `{nearest}` docs of a list are kinds to look for, and it is enough that one kind exists. */
function withAlternatives({ pattern, list }: WrittenPattern, all: readonly WrittenPattern[]): string[] {
  if (!pattern.startsWith(NEAREST)) return [pattern];
  return all.flatMap((other) =>
    other.list === list && other.pattern.startsWith(NEAREST) ? other.pattern : [],
  );
}

/** Says that a pattern matches nothing, and what history knows of the place that it names. */
export async function noMatch(pattern: string, key: string, { snapshot, history }: Tree): Promise<string> {
  const start = fixedStart(pattern);
  const fate = snapshot.files.find(start) === undefined ? await whereNow(start, await history()) : undefined;
  return `\`${pattern}\` in \`${key}\` matches no file${fate ? `: ${fate}` : ''}`;
}

function fnmatchDifference({ pattern }: WrittenPattern, paths: readonly string[]): string | undefined {
  if (!/(?<!\*)\*(?!\*)/.test(pattern) || pattern.includes(NEAREST)) return undefined;
  const glob = [pattern.replace(/^!/, '')];
  const [standard, python] = [matcher(glob, 'standard'), matcher(glob, 'fnmatch')];
  const extra = paths.filter((path) => python(path) && !standard(path));
  if (extra.length === 0) return undefined;
  return (
    `Python's fnmatch would read \`${pattern}\` as matching ${plural(extra.length, 'more file')}, such as \`${extra[0] ?? ''}\`. ` +
    'Use `**` for any depth, or set `glob_style` to "fnmatch" or "standard"'
  );
}
