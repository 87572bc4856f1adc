import { createContext, Script, type Context } from 'node:vm';
import { UnreadableError } from '../model/errors.js';
import { LIMITS } from '../model/limits.js';

let runner: { script: Script; context: Context } | undefined;

/**
 * Runs synchronous work that hostile input could make endless. `what` names it in the error.
 * The `vm` module is used only for its watchdog, the one way to interrupt a regular expression.
 */
export function withinTimeLimit<T>(what: string, work: () => T): T {
  runner ??= { script: new Script('work()'), context: createContext() };
  runner.context.work = work;
  try {
    return runner.script.runInContext(runner.context, { timeout: LIMITS.parseMilliseconds }) as T;
  } catch (error) {
    const { code, name } = error as NodeJS.ErrnoException;
    if (code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') {
      throw new UnreadableError(`${what} took more than ${LIMITS.parseMilliseconds / 1000} seconds`);
    }
    if (name === 'RangeError') throw new UnreadableError(`${what} failed: it is nested too deeply`);
    throw error;
  } finally {
    runner.context.work = undefined;
  }
}
