import { setImmediate } from 'node:timers/promises';

const TURN_MILLISECONDS = 5;

/** The items, with pauses in which git's output is read. Git stands still while its pipe is full. */
export async function* paced<T>(items: Iterable<T>): AsyncGenerator<T> {
  let resumed = performance.now();
  for (const item of items) {
    if (performance.now() - resumed > TURN_MILLISECONDS) {
      await setImmediate();
      resumed = performance.now();
    }
    yield item;
  }
}

/** As `map`, with up to `limit` items under way at once. */
export async function mapConcurrently<T, R>(
  items: readonly T[],
  limit: number,
  work: (item: T) => Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  const waiting = items.entries();
  const takeItems = async (): Promise<void> => {
    for (const [index, item] of waiting) results[index] = await work(item);
  };
  await Promise.all(Array.from({ length: limit }, takeItems));
  return results;
}
