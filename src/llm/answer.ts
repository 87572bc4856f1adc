import { toJsonSchema } from '@valibot/to-json-schema';
import * as v from 'valibot';

const problem = v.strictObject({
  kind: v.picklist(['contradicted', 'wrong_example', 'shipped', 'missing', 'removed']),
  doc_quote: v.string(),
  code_quote: v.string(),
  explanation: v.string(),
  edit: v.nullable(v.strictObject({ old: v.string(), new: v.string() })),
});

const verdict = v.strictObject({
  id: v.string(),
  problems: v.array(problem),
  no_change_reason: v.string(),
  follow_ups: v.array(v.string()),
});

const answer = v.strictObject({ sections: v.array(verdict) });

export type Problem = v.InferOutput<typeof problem>;
export type Verdict = v.InferOutput<typeof verdict>;

export const ANSWER_SCHEMA: Record<string, unknown> = { ...toJsonSchema(answer), $schema: undefined };

/** Undefined when the text is not JSON or breaks the schema. */
export function parseAnswer(text: string): Verdict[] | undefined {
  const result = v.safeParse(v.pipe(v.string(), v.parseJson(), answer), text);
  return result.success ? result.output.sections : undefined;
}
