import { matcher, type GlobStyle, type Matcher } from '../config/globs.js';
import type { Area, Config } from '../config/schema.js';
import type { FileTree } from '../git/file-tree.js';
import { cached } from '../text/collections.js';
import { anyDocOf, docsOfArea, filesMatching } from './areas.js';
import { frontMatterSources } from './front-matter-sources.js';
import type { Page } from './page.js';

const reaches = new WeakMap<Area, Matcher>();

/**
 * The code that a doc is about, by the areas that expect it and by its front matter. Without `files`, a
 * `{nearest}` doc also stands for the folders below it that have docs of their own.
 */
export function declaredSources(page: Page, config: Config, files?: FileTree): Matcher | undefined {
  const style = config.glob_style;
  const own = frontMatterSources(page);
  const matchers = [
    ...(own.length > 0 ? [matcher(own, style)] : []),
    ...Object.values(config.areas)
      .filter((area) => cached(reaches, area, () => anyDocOf(area.docs_paths, style))(page.path))
      .map((area) => codeExpecting(page.path, area, style, files)),
  ];
  if (matchers.length === 0) return undefined;
  return (path) => path !== page.path && matchers.some((matches) => matches(path));
}

function codeExpecting(doc: string, area: Area, style: GlobStyle, files?: FileTree): Matcher {
  const docsFor = docsOfArea(area, style, (patterns) =>
    files ? filesMatching(files, patterns, style) : [doc].filter(matcher(patterns, style)),
  );
  const compiled = new Map<string, Matcher>();
  return (path) => {
    const patterns = docsFor(path);
    if (!patterns) return false;
    const isDoc = cached(compiled, patterns.join('\0'), () => matcher(patterns, style));
    return isDoc(doc) && !isDoc(path);
  };
}
