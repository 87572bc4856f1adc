import * as v from 'valibot';
import { described, globList, textList } from './fields.js';

const fileNames = v.pipe(
  textList,
  v.check(
    (names) => names.every((name) => /^[^/\\*]+\.(md|mdx|markdown)$/i.test(name)),
    'must be names of Markdown files, such as "AGENTS.md"',
  ),
);

const wordCount = v.pipe(
  v.number('must be a number'),
  v.integer('must be a whole number'),
  v.minValue(0, 'must not be negative'),
);

export const indexSchema = v.strictObject({
  files: v.optional(
    described(
      'Every source directory must have an index file with one of these names. Unset, none must.',
      fileNames,
    ),
    [],
  ),
  sources: v.optional(
    described(
      'The files that an index must list. By default, code that is not a test, an example, vendored or generated.',
      globList,
    ),
  ),
  max_prose_words: v.optional(
    described(
      'How many words an index file may have in paragraphs, outside its lists, tables and code.',
      wordCount,
    ),
    150,
  ),
});
