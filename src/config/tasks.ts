import * as v from 'valibot';

export const tasksSchema = v.strictObject({});
