import * as v from 'valibot';

export const indexSchema = v.strictObject({});
