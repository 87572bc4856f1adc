import * as v from 'valibot';
import { SEVERITIES } from '../model/severity.js';
import { described, oneOf, text, textList } from './fields.js';

const count = v.pipe(
  v.number('must be a number'),
  v.integer('must be a whole number'),
  v.minValue(0, 'must not be negative'),
);

// There is no key for Linear's address: a change to a repository must not be able to redirect the API key.
export const tasksSchema = v.strictObject({
  labels: v.optional(described('The labels of a new task. In Linear they must exist already.', textList), []),
  min_severity: v.optional(described('The lowest severity that gets a task.', oneOf(SEVERITIES)), 'medium'),
  max_new: v.optional(described('The most tasks that one run opens, the most severe first.', count), 10),
  linear_team: v.optional(
    described("The Linear team's key, name or id. The `linear-team` input overrides it.", text),
  ),
  linear_state: v.optional(
    described("The state of a new Linear task, by name. By default, the team's first backlog state.", text),
  ),
});

export type TaskConfig = v.InferOutput<typeof tasksSchema>;
