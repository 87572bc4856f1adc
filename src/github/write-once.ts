import { setTimeout as sleep } from 'node:timers/promises';
import { statusOf } from './errors.js';

const ATTEMPTS = 3;
const PAUSE_MILLISECONDS = 300;

/**
 * Makes a write that must not happen twice. After a 5xx or a lost connection it may have taken effect, and
 * a 422 may mean that another run was first, so `look` is asked for the result before anything is repeated.
 */
export async function writeOnce<T>(write: () => Promise<T>, look: () => Promise<T | undefined>): Promise<T> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await write();
    } catch (error) {
      const status = statusOf(error) ?? 0;
      if (status < 500 && status !== 422) throw error;
      await sleep(PAUSE_MILLISECONDS * attempt ** 2);
      const found = await look();
      if (found !== undefined) return found;
      if (status === 422 || attempt === ATTEMPTS) throw error;
    }
  }
}
