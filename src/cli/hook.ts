import { UserError } from '../model/errors.js';
import type { HookOptions } from './options.js';
import type { Invocation } from './terminal.js';

export const runHook: (options: HookOptions, invocation: Invocation) => Promise<number> = () =>
  Promise.reject(new UserError('This command is not built yet.'));
