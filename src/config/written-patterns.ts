import { Lines, type Span } from '../text/lines.js';
import { normalizePattern } from './globs.js';

/** A path or glob as it stands in a config file. Its span leaves out the quotes. */
export interface WrittenPattern extends Span {
  pattern: string;
  key: string;
  line: number;
  /** The same for all the patterns of one list. */
  list: number;
}

/** The keys whose patterns choose code or docs. */
export const SELECTING_KEYS = ['code_globs', 'docs_paths', 'file_patterns', 'required_docs', 'include'];
const PATH_KEYS = [...SELECTING_KEYS, 'exclude', 'ignore', 'ignore_patterns'];

const QUOTED = String.raw`"(?<basic>(?:[^"\\\n]|\\.)*)"|'(?<literal>[^'\n]*)'`;
const TOML_TOKEN = new RegExp(
  String.raw`#.*|"""[^]*?"""|'''[^]*?'''|^[ \t]*\[(?<table>.*)\]|(?<![\w-])["']?(?<key>[\w-]+)["']?[ \t]*=|${QUOTED}`,
  'dgm',
);
const YAML_TOKEN = new RegExp(
  String.raw`#.*|(?<![\w-])(?<key>[\w-]+):(?=\s)|${QUOTED}|(?<plain>[\w./](?:[^\s,[\]]|\[\w+\])*)`,
  'dg',
);

export function isYaml(file: string): boolean {
  return /\.ya?ml$/i.test(file);
}

/** The parsers keep no positions, and a fix needs them. */
export function writtenPatterns(file: string, text: string): WrittenPattern[] {
  const lines = new Lines(text);
  const patterns: WrittenPattern[] = [];
  let [key, list] = ['', 0];
  for (const { groups = {}, indices, index } of text.matchAll(isYaml(file) ? YAML_TOKEN : TOML_TOKEN)) {
    const opened = groups.key ?? groups.table;
    if (opened !== undefined) [key, list] = [groups.key ?? '', index];
    const { basic, literal, plain } = indices?.groups ?? {};
    const span = basic ?? literal ?? plain;
    if (!span || !PATH_KEYS.includes(key)) continue;
    const [start, end] = span;
    const value = text.slice(start, end);
    const pattern = normalizePattern(basic ? value.replace(/\\([\\"])/g, '$1') : value);
    patterns.push({ pattern, key, list, start, end, line: lines.position(start).line });
  }
  return patterns;
}
