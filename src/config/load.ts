import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { parse, TomlError } from 'smol-toml';
import { messageOf, UserError } from '../model/errors.js';
import { decode } from '../text/encoding.js';
import { combineRules, type RuleLayer } from './rules.js';
import { configSchema, type Config } from './schema.js';
import { faultAt, pasteHint, validate, type Source } from './validate.js';
import { isYaml } from './written-patterns.js';

/** Reads a file by its path from the root of the repository; undefined if there is none. */
export type ReadFile = (path: string) => Promise<Buffer | undefined>;

export const CONFIG_NAME = 'docs-drift-mapping.toml';
const MAPPING_PATHS = [CONFIG_NAME, `.github/${CONFIG_NAME}`, `scripts/${CONFIG_NAME}`];
export const RULES_PATHS = ['docs-drift-rules.yml', 'scripts/docs-drift-rules.yml'];
/** Every path that is tried unasked. */
export const CONFIG_PATHS = [...MAPPING_PATHS, ...RULES_PATHS];

/**
 * The config at `path`, or else the first one in the usual places, or else the defaults, with the rules of
 * the rules file. A `path` that ends in `.yml` names the rules file.
 */
export async function loadConfig(read: ReadFile, path?: string): Promise<Config> {
  const given = path === undefined ? undefined : await firstOf(read, [path]);
  if (!given && path !== undefined) throw new UserError(`The config file ${path} does not exist.`);
  const [mapping, rules] = await Promise.all([
    given && !isYaml(given.file) ? given : firstOf(read, MAPPING_PATHS),
    given && isYaml(given.file) ? given : firstOf(read, RULES_PATHS),
  ]);
  const layer = rules && (await import('./rules-file.js')).parseRulesFile(rules);
  const config = parseConfig(mapping?.file ?? CONFIG_NAME, mapping?.text ?? '', layer);
  return { ...config, file: mapping?.file ?? null };
}

export function parseConfig(file: string, text: string, rulesFile?: RuleLayer): Config {
  const source = { file, text };
  const { rules, ...settings } = validate(configSchema, parseToml(file, text), source);
  const repeated = rules.findIndex(({ id }, index) => rules.findIndex((rule) => rule.id === id) < index);
  if (repeated >= 0) throw faultAt(source, ['rules', repeated, 'id'], 'an earlier rule has the same id.');
  const own = { source, rules, globStyle: settings.glob_style, ignore: [] };
  return {
    ...settings,
    rules: combineRules(settings.presets, rulesFile ? [rulesFile, own] : [own]),
    file,
    rulesFile: rulesFile?.source.file ?? null,
  };
}

export function filesOnDisk(root: string): ReadFile {
  return (path) =>
    readFile(resolve(root, path)).catch((error: unknown) => {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
      throw new UserError(`Cannot read ${path}: ${messageOf(error)}`);
    });
}

async function firstOf(read: ReadFile, paths: readonly string[]): Promise<Source | undefined> {
  for (const file of paths) {
    const bytes = await read(file);
    if (!bytes) continue;
    try {
      return { file, text: decode(bytes).text };
    } catch (error) {
      throw new UserError(`Cannot read ${file}: ${messageOf(error)}.`);
    }
  }
  return undefined;
}

function parseToml(file: string, text: string): unknown {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    const [reason = ''] = error.message.replace('Invalid TOML document: ', '').split('\n');
    const hint = reason.includes('escape') ? ` For a backslash, use 'single quotes'.` : '';
    throw new UserError(
      `${file}:${error.line}:${error.column}: not valid TOML: ${reason}.${hint}${pasteHint(text, error.line)}`,
    );
  }
}
