import type { Terminal } from './cli/terminal.js';

// Each entrance is loaded on demand, so that the CLI never pays for the GitHub client.

/** Runs the command line with these arguments, and returns its exit code. */
export async function runCli(args: readonly string[], terminal?: Terminal): Promise<number> {
  return (await import('./cli/main.js')).main(args, terminal);
}

/** Runs the GitHub Action, with the inputs and the event that the environment names. */
export async function runAction(): Promise<void> {
  await (await import('./action/main.js')).main();
}

/** Not for callers: the entrance of the threads that an audit starts. */
export async function runWorker(): Promise<void> {
  (await import('./code/workers.js')).serveFacts();
}
