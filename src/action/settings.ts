import { resolve } from 'node:path';
import { getInput } from '@actions/core';
import { UserError } from '../model/errors.js';
import { THRESHOLDS, type Threshold } from '../model/severity.js';

export interface Settings {
  token: string | undefined;
  /** An absolute path. */
  directory: string;
  config: string | undefined;
  /** Unset leaves it to the config file. */
  failOn: Threshold | undefined;
  comment: boolean;
  checkRun: boolean;
  followUp: boolean;
  dryRun: boolean;
}

export function readSettings(): Settings {
  return {
    token: text('github-token'),
    directory: resolve(process.env.GITHUB_WORKSPACE ?? '.', text('working-directory') ?? '.'),
    config: text('config'),
    failOn: choice('fail-on', THRESHOLDS),
    comment: flag('comment') ?? true,
    checkRun: flag('check-run') ?? true,
    followUp: flag('follow-up-pr') ?? true,
    dryRun: flag('dry-run') ?? false,
  };
}

function text(name: string): string | undefined {
  return getInput(name) || undefined;
}

function choice<T extends string>(name: string, choices: readonly T[]): T | undefined {
  const given = text(name);
  const chosen = choices.find((value) => value === given?.toLowerCase());
  if (given !== undefined && chosen === undefined)
    throw new UserError(`The input ${name} is "${given}". It must be one of: ${choices.join(', ')}.`);
  return chosen;
}

function flag(name: string): boolean | undefined {
  const chosen = choice(name, ['true', 'false']);
  return chosen && chosen === 'true';
}
