import { parse, TomlError } from 'smol-toml';
import { normalizePattern } from '../config/globs.js';
import { fillPattern } from '../config/placeholders.js';
import { splitLines } from '../text/lines.js';
import { directoryOf, resolvePath } from '../text/paths.js';
import type { Page } from './page.js';

interface Declaration {
  items: unknown[];
  /** It stands under `docs-drift`, so it cannot be some other tool's list. */
  isOurs: boolean;
}

const KEY = 'sources';
const SECTION = 'docs-drift';
const CITATION = /\s|:|^www\.|^10\.\d{4,}\/|^[\w.-]+\.(com|org|net|edu|gov|io|dev)(\/|$)|^[@#[]\w+\]?$/i;
const FLOW_ITEM = /"[^"]*"|'[^']*'|(?:\{[^{}]*\}|[^,\s])(?:\{[^{}]*\}|[^,])*/g;

/** The patterns that a page lists under `sources` in its front matter, relative to the root. */
export function frontMatterSources(page: Page): string[] {
  const { items = [], isOurs = false } = declarationIn(page) ?? {};
  const texts = items.filter((item) => typeof item === 'string');
  // Site generators use the same key for references, and one reference gives the whole list away.
  const arePaths =
    texts.length === items.length &&
    !texts.some((text) => CITATION.test(text)) &&
    texts.some((text) => /[/*]|\.[a-z]/i.test(text));
  return isOurs || arePaths ? texts.flatMap((text) => fromRoot(text, page.path)) : [];
}

function fromRoot(written: string, pagePath: string): string[] {
  const [, negation = '', relative] = /^(!?)(\.\.?\/.*)$/.exec(written) ?? [];
  if (relative === undefined) return [normalizePattern(written)].filter(Boolean);
  const path = resolvePath(fillPattern('{dir}', { dir: directoryOf(pagePath) }), relative);
  return path === null ? [] : [negation + (path || '**')];
}

function declarationIn(page: Page): Declaration | undefined {
  // Every page comes through here, so most must leave before anything is parsed.
  const delimiter = page.text.slice(0, 3);
  if (delimiter !== '---' && delimiter !== '+++') return undefined;
  if (!page.text.slice(0, page.text.indexOf(`\n${delimiter}`) + 1).includes(KEY)) return undefined;
  return delimiter === '+++' ? inToml(page.frontMatter) : inYaml(page.frontMatter);
}

function inToml(text: string): Declaration | undefined {
  try {
    const table = parse(text) as { [KEY]?: unknown; [SECTION]?: { [KEY]?: unknown } };
    const ours = table[SECTION]?.[KEY];
    return { items: [ours ?? table[KEY] ?? []].flat(), isOurs: ours !== undefined };
  } catch (error) {
    if (error instanceof TomlError) return undefined;
    throw error;
  }
}

function inYaml(text: string): Declaration {
  const lines = splitLines(text)
    .map((line) => line.replace(/(^|\s)#.*/, '').trimEnd())
    .filter(Boolean);
  const [opening = '', ...section] = valueOf(SECTION, lines);
  const ours = valueOf(KEY, opening.startsWith('{') ? [opening.slice(1, -1).trim()] : section);
  const value = (ours.length > 0 ? ours : valueOf(KEY, lines)).map((line) => line.trim()).filter(Boolean);
  const flow = /^\[(.*)\]$/.exec(value.join(' '))?.[1];
  const items = flow === undefined ? value.map((line) => line.replace(/^-\s+/, '')) : flow.match(FLOW_ITEM);
  return {
    items: (items ?? []).map((item) => item.trim().replace(/^(["'])(.*)\1$/, '$2')),
    isOurs: ours.length > 0,
  };
}

/** The rest of the line of a key at the outermost level, then the lines that belong to it. */
function valueOf(key: string, lines: readonly string[]): string[] {
  const indent = lines[0]?.search(/\S/) ?? 0;
  const opening = new RegExp(`^\\s{${indent}}["']?${key}["']?\\s*:\\s*`);
  const at = lines.findIndex((line) => opening.test(line));
  if (at < 0) return [];
  const end = lines.findIndex((line, index) => index > at && line.search(/[^\s\]-]/) === indent);
  return lines
    .slice(at, end < 0 ? undefined : end)
    .map((line, index) => (index ? line : line.replace(opening, '')));
}
