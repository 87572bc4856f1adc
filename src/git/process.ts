import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { UserError } from '../model/errors.js';

export interface GitCall {
  input?: string | Buffer;
  /** Added to the environment. Secrets go here and never into the arguments. */
  env?: NodeJS.ProcessEnv;
}

export interface GitResult {
  code: number;
  stdout: string;
  stderr: string;
}

// Nothing in the user's setup may change what git prints, or make it start another program.
const FIXED_SETTINGS = [
  'core.fsmonitor=false',
  'core.quotePath=false',
  'color.ui=false',
  'log.showSignature=false',
];
const FIXED_ENVIRONMENT: NodeJS.ProcessEnv = {
  LC_ALL: 'C',
  GIT_OPTIONAL_LOCKS: '0',
  GIT_TERMINAL_PROMPT: '0',
  GIT_DIFF_OPTS: undefined,
  GIT_EXTERNAL_DIFF: undefined,
  GIT_GLOB_PATHSPECS: undefined,
  GIT_ICASE_PATHSPECS: undefined,
  GIT_LITERAL_PATHSPECS: undefined,
  GIT_NOGLOB_PATHSPECS: undefined,
};

export function startGit(
  directory: string,
  args: readonly string[],
  env?: NodeJS.ProcessEnv,
): ChildProcessWithoutNullStreams {
  const child = spawn('git', [...FIXED_SETTINGS.flatMap((setting) => ['-c', setting]), ...args], {
    cwd: directory,
    env: { ...process.env, ...FIXED_ENVIRONMENT, ...env },
    windowsHide: true,
  });
  // When git exits before it has read its input, the exit code tells why.
  child.stdin.on('error', () => undefined);
  return child;
}

export function spawnGit(directory: string, args: readonly string[], call: GitCall = {}): Promise<GitResult> {
  return new Promise((resolve, reject) => {
    const child = startGit(directory, args, call.env);
    const stdout: Buffer[] = [];
    const stderr: Buffer[] = [];
    child.stdout.on('data', (chunk: Buffer) => stdout.push(chunk));
    child.stderr.on('data', (chunk: Buffer) => stderr.push(chunk));
    child.on('error', (error) => {
      reject(new UserError(`Could not start git (${error.message}). Is it installed and on PATH?`));
    });
    child.on('close', (code) => {
      resolve({
        code: code ?? 128,
        stdout: Buffer.concat(stdout).toString(),
        stderr: Buffer.concat(stderr).toString(),
      });
    });
    child.stdin.end(call.input);
  });
}

/** Git's own explanation of a failure, in one line. */
export function failureOf({ code, stderr }: GitResult): string {
  const lines = stderr.trim().split('\n');
  const line = lines.find((text) => /^(fatal|error):/.test(text)) ?? lines[0];
  return line ? line.replace(/^(fatal|error): /, '') : `exit code ${code}`;
}

/** The items of output that was asked for with `-z`. */
export function nulSeparated(output: string): string[] {
  return output.split('\0').slice(0, -1);
}
