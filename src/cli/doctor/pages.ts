import { matcher, positive } from '../../config/globs.js';
import type { Config } from '../../config/schema.js';
import { anyDocOf } from '../../docs/areas.js';
import { DocSet } from '../../docs/doc-set.js';
import { docSelector } from '../../docs/selectors.js';
import { frontMatterSources } from '../../docs/front-matter-sources.js';
import type { Page } from '../../docs/page.js';
import { noMatch, type Tree } from './patterns.js';
import type { Warning } from './warning.js';

const NOT_ABOUT_CODE =
  /(^|\/)(licen[cs]e|code[-_]of[-_]conduct|security|authors|notice|support|funding)\.\w+$|(issue|pull_request)_template/i;

/** Front matter sources that match nothing, and the pages that a mapping leaves out. */
export async function pageWarnings(config: Config, tree: Tree): Promise<Warning[]> {
  const { paths } = tree.snapshot.files;
  const areas = Object.values(config.areas);
  const reaches = [
    ...areas.map((area) => anyDocOf(area.docs_paths, config.glob_style)),
    ...config.rules.map((rule) => anyDocOf(rule.required_docs.map(inAnyFolder), rule.globStyle)),
  ];
  const isUnreached = (page: Page): boolean =>
    areas.length > 0 &&
    !NOT_ABOUT_CODE.test(page.path) &&
    !reaches.some((matches) => matches(page.path)) &&
    !page.outline.optedOut;

  const warnings: Warning[] = [];
  for (const page of await new DocSet(tree.snapshot, docSelector(config)).all()) {
    const { path, text, lines } = page;
    const sources = positive(frontMatterSources(page));
    for (const pattern of sources.filter((source) => !paths.some(matcher([source], config.glob_style)))) {
      const { line } = lines.position(text.indexOf(text.includes(pattern) ? pattern : 'sources'));
      warnings.push({ kind: 'no-match', path, line, message: await noMatch(pattern, 'sources', tree) });
    }
    if (sources.length === 0 && isUnreached(page))
      warnings.push({ kind: 'unreached-page', path, line: 1, message: 'No area or rule reaches this page' });
  }
  return warnings;
}

function inAnyFolder(pattern: string): string {
  return pattern.replace('{dir}/', '{nearest}/');
}
