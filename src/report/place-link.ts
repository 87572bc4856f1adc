import type { Evidence } from '../model/finding.js';
import { markdownCode, urlPath } from './escape.js';

type Place = Omit<Evidence, 'text'>;

/** `path:line`, linked to that line at that commit. */
export function placeLink(target: Place, repositoryUrl?: string, place: 'table' | 'text' = 'text'): string {
  const label = markdownCode(`${target.path}:${target.line}`, place);
  const url = placeUrl(target, repositoryUrl);
  return url === undefined ? label : `[${label}](${url})`;
}

export function placeUrl(
  { path, line, commit, repository }: Place,
  repositoryUrl?: string,
): string | undefined {
  const home = repository === undefined ? repositoryUrl : /^https:\/\/[\w./-]+$/.exec(repository)?.[0];
  if (home === undefined || commit === null) return undefined;
  // GitHub renders Markdown, and shows its lines only when asked for the source.
  const view = /\.(mdx?|markdown)$/i.test(path) ? '?plain=1' : '';
  return `${home}/blob/${commit}/${urlPath(path)}${view}#L${line}`;
}

export function commitUrl(commit: string, repositoryUrl?: string): string | undefined {
  return repositoryUrl === undefined ? undefined : `${repositoryUrl}/commit/${commit}`;
}
