import fc from 'fast-check';

export const RUNS = { seed: 1, numRuns: Number(process.env.PROPERTY_RUNS ?? 200) };
export const holds = (...parts) => fc.assert(fc.property(...parts), RUNS);

/** Random characters rarely make syntax, so texts are joined from its pieces. */
export const textOf = (pieces, maxLength = 30) =>
  fc
    .array(
      fc.oneof(
        { weight: 12, arbitrary: fc.constantFrom(...pieces) },
        fc.string({ unit: 'binary', maxLength: 2 }),
      ),
      { maxLength, size: 'max' },
    )
    .map((parts) => parts.join(''));
export const SYMBOLS = [...'\n\n\n\t  `*_~[](){}<>|\\#!&:;=.,-+"\'/$@%?^a1é'];
