import { UserError } from '../model/errors.js';
import type { DoctorOptions } from './options.js';
import type { Invocation } from './terminal.js';

export const runDoctor: (options: DoctorOptions, invocation: Invocation) => Promise<number> = () =>
  Promise.reject(new UserError('This command is not built yet.'));
