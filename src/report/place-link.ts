import type { Evidence } from '../model/finding.js';
import { markdownCode, urlPath } from './escape.js';

/** `path:line`, linked to that line at that commit. */
export function placeLink(
  { path, line, commit, repository }: Omit<Evidence, 'text'>,
  repositoryUrl?: string,
  place: 'table' | 'text' = 'text',
): string {
  const label = markdownCode(`${path}:${line}`, place);
  const home = repository === undefined ? repositoryUrl : /^https:\/\/[\w./-]+$/.exec(repository)?.[0];
  if (home === undefined || commit === null) return label;
  // GitHub renders Markdown, and shows its lines only when asked for the source.
  const view = /\.(mdx?|markdown)$/i.test(path) ? '?plain=1' : '';
  return `[${label}](${home}/blob/${commit}/${urlPath(path)}${view}#L${line})`;
}
