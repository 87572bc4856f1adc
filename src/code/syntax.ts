import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { gunzipSync } from 'node:zlib';
import type * as TreeSitter from 'web-tree-sitter';
import { assetPath } from '../assets.js';
import { UnreadableError } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';
import { cached } from '../text/collections.js';

export type SyntaxNode = TreeSitter.Node;

export type Grammar =
  | 'bash'
  | 'c-sharp'
  | 'cpp'
  | 'go'
  | 'java'
  | 'javascript'
  | 'php'
  | 'python'
  | 'ruby'
  | 'rust'
  | 'tsx'
  | 'typescript';

/** Parses a text and hands its tree to `read`. Nodes are freed when `read` returns: keep none. */
export type Parse = <T>(text: string, read: (root: SyntaxNode) => T) => T;

let runtime: Promise<typeof TreeSitter> | undefined;
const parsers = new Map<Grammar, Promise<Parse>>();

export function parserFor(grammar: Grammar): Promise<Parse> {
  return cached(parsers, grammar, () => loadParser(grammar));
}

async function loadRuntime(): Promise<typeof TreeSitter> {
  // Otherwise V8 optimises each grammar in the background, and the process waits for that to exit.
  setFlagsFromString('--liftoff-only');
  const url = pathToFileURL(assetPath('wasm/web-tree-sitter.js')).href;
  const treeSitter = (await import(/* webpackIgnore: true */ url)) as typeof TreeSitter;
  await treeSitter.Parser.init();
  return treeSitter;
}

async function loadParser(grammar: Grammar): Promise<Parse> {
  const [{ Language, Parser }, packed] = await Promise.all([
    (runtime ??= loadRuntime()),
    readFile(assetPath(`wasm/${grammar}.wasm.gz`)),
  ]);
  const parser = new Parser().setLanguage(await Language.load(gunzipSync(packed)));
  return (text, read) => {
    const deadline = Date.now() + LIMITS.parseMilliseconds;
    const tree = parser.parse(text, null, { progressCallback: () => Date.now() > deadline });
    if (!tree) {
      parser.reset();
      throw new UnreadableError(`parsing it took more than ${LIMITS.parseMilliseconds / 1000} seconds`);
    }
    try {
      return read(tree.rootNode);
    } catch (error) {
      throw error instanceof RangeError ? new UnreadableError('it is nested too deeply') : error;
    } finally {
      tree.delete();
    }
  };
}
