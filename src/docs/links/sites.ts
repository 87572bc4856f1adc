import type { FileTree } from '../../git/file-tree.js';
import { cached } from '../../text/collections.js';
import { ancestorsOf, extensionOf } from '../../text/paths.js';
import type { Page } from '../page.js';

/** What publishes a page. Site generators have link forms and heading slugs of their own. */
export type Publisher = 'github' | 'mkdocs' | 'vitepress' | 'other-site';

const MARKERS: readonly [RegExp, Publisher][] = [
  [/^(mkdocs[\w.-]*\.ya?ml|zensical\.toml)$/, 'mkdocs'],
  [/^\.v(ite|ue)press$/, 'vitepress'],
  [/^(docusaurus|astro|rspress|\.?eleventy|vocs|source|theme)\.config\.\w+$|^\.eleventy\.js$/, 'other-site'],
  [
    /^(book\.toml|conf\.py|_config\.yml|hugo\.\w+|(mint|docs|docfx)\.json|_sidebar\.md|\.gitbook\.yaml|_quarto\.yml)$/,
    'other-site',
  ],
];
const SITE_FOLDERS = ['website', 'site', 'www'];

const markersByTree = new WeakMap<FileTree, Map<string, Publisher | undefined>>();

export function publisherOf(page: Page, files: FileTree): Publisher {
  const known = cached(markersByTree, files, () => new Map<string, Publisher | undefined>());
  const markerIn = (directory: string): Publisher | undefined =>
    cached(known, directory, () => {
      const names = files.children(directory);
      return MARKERS.find(([marker]) => names.some((name) => marker.test(name)))?.[1];
    });
  // A site's config often sits in the root or in a folder beside the docs, which are then in a docs folder.
  const isInDocsFolder = /(^|\/)(docs?|documentation|site|website|content|pages|book|guides?)[\w-]*\//i.test(
    page.path,
  );
  const above = ancestorsOf(page.path).slice(0, -1);
  const marker = [...above, ...(isInDocsFolder ? ['', ...SITE_FOLDERS] : [])].map(markerIn).find(Boolean);
  const isSitePage =
    extensionOf(page.path) === 'mdx' ||
    /^(title|layout|slug|permalink|id|weight)\s*[:=]/m.test(page.frontMatter);
  return marker ?? (isSitePage ? 'other-site' : 'github');
}
