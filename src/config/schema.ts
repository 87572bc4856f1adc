import * as v from 'valibot';
import { CHECK_IDS } from '../model/checks.js';
import { SEVERITIES, THRESHOLDS } from '../model/severity.js';
import { described, globList, oneOf } from './fields.js';
import { GLOB_STYLES } from './globs.js';
import { indexSchema } from './index-files.js';
import { llmSchema } from './llm.js';
import { tasksSchema } from './tasks.js';

const requiredGlobs = v.pipe(
  globList,
  v.check((patterns) => patterns.some((pattern) => !pattern.startsWith('!')), 'needs a pattern without "!"'),
);

const area = v.strictObject({
  description: v.optional(described('A note for people who read the file.', v.string('must be a string'))),
  code_globs: described('The code of the area.', requiredGlobs),
  docs_paths: described('When that code changes, any one of these must change too.', requiredGlobs),
});

const docs = v.strictObject({
  include: v.optional(
    described('The docs to check. By default, every `.md`, `.mdx` and `.markdown` file.', globList),
  ),
  exclude: v.optional(described('Docs to leave out.', globList), []),
});

const checks = v.strictObject(v.entriesFromList(CHECK_IDS, v.optional(oneOf(['off', ...SEVERITIES]))));

export const configSchema = v.strictObject({
  fail_on: v.optional(
    described(
      'The lowest severity that fails a run. Unset, the CLI fails on `high` and the action never fails.',
      oneOf(THRESHOLDS),
    ),
  ),
  glob_style: v.optional(
    described('With `fnmatch`, `*` also crosses `/`, as in Python.', oneOf(GLOB_STYLES)),
    'standard',
  ),
  ignore: v.optional(described('Code that never triggers anything.', globList), []),
  docs: v.optional(docs, {}),
  checks: v.optional(described('`off` or a severity, for any check.', checks), {}),
  llm: v.optional(llmSchema, {}),
  tasks: v.optional(tasksSchema, {}),
  index: v.optional(indexSchema, {}),
  areas: v.optional(
    described('Code, and the docs that must change with it.', v.record(v.string(), area)),
    {},
  ),
});

export type Area = v.InferOutput<typeof area>;

export type Config = v.InferOutput<typeof configSchema> & {
  /** The file that it was read from; null when there is none. */
  file: string | null;
};
