import { UserError } from '../model/errors.js';
import type { InitOptions } from './options.js';
import type { Invocation } from './terminal.js';

export const runInit: (options: InitOptions, invocation: Invocation) => Promise<number> = () =>
  Promise.reject(new UserError('This command is not built yet.'));
