import type { BaselineRequest } from '../engine/baseline.js';
import type { ReadFile } from '../config/load.js';
import type { BaselineOptions } from './options.js';

/** `read` is the config's reader, so that an edit to either file can be tried on any commit. */
export function baselineRequest(
  { baseline, writeBaseline }: BaselineOptions,
  read: ReadFile,
): BaselineRequest {
  return { mode: writeBaseline ? 'write' : baseline === false ? 'ignore' : 'apply', read };
}

/** The command with the flag that makes it see the same findings. */
export function withBaselineFlag(command: string, { baseline }: BaselineOptions): string {
  return baseline === false ? `${command} --no-baseline` : command;
}
