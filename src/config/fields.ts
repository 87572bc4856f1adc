// Building blocks of the config schema, with messages that finish the sentence "<key> …".
import * as v from 'valibot';
import { normalizePattern } from './globs.js';

export const text = v.pipe(v.string('must be a string'), v.nonEmpty('must not be empty'));
export const flag = v.boolean('must be true or false');

/** A single string is taken as a list of one. */
export const textList = v.pipe(
  v.union([v.array(text), text], 'must be a string or a list of strings, none of them empty'),
  v.transform((value) => [value].flat()),
);

export const globList = v.pipe(
  textList,
  v.transform((patterns) => patterns.map(normalizePattern)),
  v.check((patterns) => !patterns.some((pattern) => /^!?$/.test(pattern)), 'has an empty pattern'),
  v.check(
    (patterns) => !patterns.some((pattern) => /^!?(\.\.\/|[a-z]:\/)/i.test(pattern)),
    'must be relative to the root of the repository',
  ),
);

export function oneOf<const T extends readonly string[]>(choices: T): v.PicklistSchema<T, string> {
  return v.picklist(choices, `must be one of ${choices.join(', ')}`);
}

/** Gives a field the line that the manual and the JSON Schema show for it. */
export function described<T extends v.GenericSchema>(
  description: string,
  schema: T,
): v.SchemaWithPipe<readonly [T, v.DescriptionAction<v.InferOutput<T>, string>]> {
  return v.pipe(schema, v.description(description));
}
