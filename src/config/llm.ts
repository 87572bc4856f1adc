import * as v from 'valibot';

export const llmSchema = v.strictObject({});
