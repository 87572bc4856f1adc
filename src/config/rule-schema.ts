import * as v from 'valibot';
import { messageOf } from '../model/errors.js';
import { SEVERITIES, type Severity } from '../model/severity.js';
import { described, flag, globList, text, textList } from './fields.js';
import { compilePattern } from './python-regex.js';

const ALIASES: Readonly<Record<string, Severity>> = { urgent: 'critical', normal: 'medium' };

const priority = v.pipe(
  v.string(`must be one of ${SEVERITIES.join(', ')}`),
  v.transform((word) => ALIASES[word.toLowerCase()] ?? word.toLowerCase()),
  v.picklist(SEVERITIES, `must be one of ${SEVERITIES.join(', ')}`),
);

const expressions = v.pipe(
  textList,
  v.rawCheck<string[]>(({ dataset, addIssue }) => {
    for (const pattern of dataset.typed ? dataset.value : []) {
      try {
        compilePattern(pattern);
      } catch (error) {
        const reason = messageOf(error).split(': ').at(-1)?.toLowerCase() ?? '';
        addIssue({ message: `has an invalid regular expression, ${pattern} (${reason})` });
      }
    }
  }),
);

/** No key has its default here, so that one left out can come from a preset. */
export const ruleSchema = v.strictObject({
  id: described('Names the rule in findings. The id of a preset in use changes that preset.', text),
  description: v.optional(described('What happened, to open the message.', v.string('must be a string'))),
  file_patterns: v.optional(described('The files to watch. By default, all.', globList)),
  content_patterns: v.optional(
    described(
      'Regular expressions for added or changed lines. Without any, every change counts.',
      expressions,
    ),
  ),
  new_file_only: v.optional(described('Only new files count.', flag)),
  new_names_only: v.optional(
    described('A match counts only if no watched file had one with the same named groups before.', flag),
  ),
  priority: v.optional(
    described(
      'The severity: `critical` (or `urgent`), `high`, `medium` (or `normal`; the default) or `low`.',
      priority,
    ),
  ),
  required_docs: v.optional(
    described('One of these must change or name the new thing. By default, any doc.', globList),
  ),
  suggestion_template: v.optional(
    described(
      'What to write, with `{group}`, `{path}`, `{dir}` and `{file}` filled in.',
      v.string('must be a string'),
    ),
  ),
});

export type WrittenRule = v.InferOutput<typeof ruleSchema>;
