import { UserError } from '../model/errors.js';

export function main(): Promise<void> {
  return Promise.reject(new UserError('The action is not built yet. Use the command line.'));
}
