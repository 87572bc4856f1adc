import * as v from 'valibot';
import { described, flag, oneOf, text } from './fields.js';

/** GitHub's words for how an author is related to a repository, in lower case. */
const ASSOCIATIONS = [
  'owner',
  'member',
  'collaborator',
  'contributor',
  'first_time_contributor',
  'first_timer',
  'none',
] as const;

const amount = v.pipe(
  v.number('must be a number'),
  v.finite('must be a number'),
  v.minValue(0, 'must not be negative'),
);
const positive = v.pipe(amount, v.gtValue(0, 'must be above 0'));

const price = v.strictObject({
  input: described('US dollars for a million input tokens.', positive),
  output: described('US dollars for a million output tokens.', positive),
});

// There is no key for the API's address: a change to a repository must not be able to redirect the API key.
export const llmSchema = v.strictObject({
  model: v.optional(described('The model to ask.', text), 'claude-sonnet-5-5'),
  max_cost_usd: v.optional(described('The most that one run may cost, in US dollars.', amount), 0.25),
  timeout_seconds: v.optional(
    described(
      'How long one run waits for the model in all.',
      v.pipe(positive, v.maxValue(3600, 'must be at most 3600')),
    ),
    180,
  ),
  instructions: v.optional(described('House rules for the edits that the model writes.', text)),
  blocking: v.optional(described("Whether the model's findings can fail a run.", flag), false),
  authors: v.optional(
    described(
      'Whose pull requests reach the model, by their association with the repository. Those of bots never do.',
      v.array(oneOf(ASSOCIATIONS), 'must be a list'),
    ),
    ['owner', 'member', 'collaborator'],
  ),
  prices: v.optional(
    described('Prices by model id, in place of the built-in ones.', v.record(v.string(), price)),
    {},
  ),
});
