// The parts of a request that only the action sets.
import { Budget } from '../../src/llm/budget.js';
import { editHash } from '../../src/fix/edit-hash.js';

test('an edit has one hash however much is quoted around it', () => {
  const hash = (old, text, path = 'a.md') => editHash({ path, old, new: text });
  expect(hash('It waits 5 s.', 'It waits 10 s.')).toBe(hash('5 s', '10 s'));
  expect(new Set([hash('5 s', '10 s'), hash('5 s', '15 s'), hash('5 s', '10 s', 'b.md')]).size).toBe(3);
});

test('an attempt that may have been billed keeps its reservation', async () => {
  const budget = new Budget(1.5, { input: 1, output: 1 });
  const dollar = { input: 0, cacheWrite: 0, cacheRead: 0, output: 1e6 };
  (await budget.reserve(dollar))('unbilled');
  (await budget.reserve(dollar))('unknown');
  expect(await budget.reserve(dollar)).toBeUndefined();
});
