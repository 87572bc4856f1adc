import { readFile } from 'node:fs/promises';
import { resolve } from 'node:path';
import { parse, TomlError } from 'smol-toml';
import { messageOf, UserError } from '../model/errors.js';
import { decode } from '../text/encoding.js';
import { configSchema, type Config } from './schema.js';
import { validate } from './validate.js';

/** Reads a file by its path from the root of the repository; undefined if there is none. */
export type ReadFile = (path: string) => Promise<Buffer | undefined>;

export const CONFIG_NAME = 'docs-drift-mapping.toml';
export const CONFIG_PATHS = [CONFIG_NAME, `.github/${CONFIG_NAME}`, `scripts/${CONFIG_NAME}`];

/** The config at `path`, or else the first one in the usual places, or else the defaults. */
export async function loadConfig(read: ReadFile, path?: string): Promise<Config> {
  const source = await firstOf(read, path === undefined ? CONFIG_PATHS : [path]);
  if (!source && path !== undefined) throw new UserError(`The config file ${path} does not exist.`);
  return source ? parseConfig(source.file, source.text) : { ...parseConfig(CONFIG_NAME, ''), file: null };
}

export function parseConfig(file: string, text: string): Config {
  return { ...validate(configSchema, parseToml(file, text), { file, text }), file };
}

export function filesOnDisk(root: string): ReadFile {
  return (path) =>
    readFile(resolve(root, path)).catch((error: unknown) => {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
      throw new UserError(`Cannot read ${path}: ${messageOf(error)}`);
    });
}

async function firstOf(
  read: ReadFile,
  paths: readonly string[],
): Promise<{ file: string; text: string } | undefined> {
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
    throw new UserError(`${file}:${error.line}:${error.column}: not valid TOML: ${reason}.${hint}`);
  }
}
