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

/** Does the work for each item, with up to `limit` of them under way at once. */
export async function forEachConcurrently<T>(
  items: readonly T[],
  limit: number,
  work: (item: T) => Promise<void>,
): Promise<void> {
  const waiting = items.values();
  const takeItems = async (): Promise<void> => {
    for (const item of waiting) await work(item);
  };
  await Promise.all(Array.from({ length: limit }, takeItems));
}
