import { createRequire } from 'node:module';
import type { Root } from 'mdast';
import type { remark } from 'remark';
import type remarkGfm from 'remark-gfm';
import { assetPath } from '../assets.js';

interface RemarkBundle {
  remark: typeof remark;
  remarkGfm: typeof remarkGfm;
}

type Parser = (text: string) => Root;

// The outline has already found the blocks, so remark is left only their inline content to read.
const BLOCKS = [
  'blockQuote',
  'codeFenced',
  'codeIndented',
  'definition',
  'gfmFootnoteDefinition',
  'headingAtx',
  'htmlFlow',
  'list',
  'setextUnderline',
  'table',
  'thematicBreak',
];

let parser: Parser | undefined;

/** Most changes give remark nothing to read, so it is loaded on first use. */
export function inlineParser(): Parser {
  return (parser ??= load());
}

function load(): Parser {
  const bundle = createRequire(import.meta.url)(assetPath('remark/index.cjs')) as RemarkBundle;
  const processor = bundle
    .remark()
    .use(bundle.remarkGfm, { singleTilde: false })
    .use(function leaveBlocksAlone() {
      this.data('micromarkExtensions')?.push({ disable: { null: BLOCKS } });
    })
    .freeze();
  return (text) => processor.parse(text);
}
