import { resolve } from 'node:path';
import { Command, CommanderError, Option } from 'commander';
import { messageOf, UserError } from '../model/errors.js';
import { VERSION } from '../model/version.js';
import { logText } from '../report/escape.js';
import { withReportOptions, type CheckOptions } from './options.js';
import { EXIT, processTerminal, type Invocation, type Terminal } from './terminal.js';

type Run = (command: (invocation: Invocation) => Promise<number>) => Promise<void>;

export async function main(args: readonly string[], terminal: Terminal = processTerminal()): Promise<number> {
  const { stdout, stderr } = terminal;
  let exitCode: number = EXIT.clean;
  const program = new Command('docs-drift')
    .description('Finds the lines of documentation that a code change made wrong.')
    .version(VERSION)
    .option('-C <directory>', 'run as if started in this directory')
    .configureOutput({ writeOut: (text) => stdout.write(text), writeErr: (text) => stderr.write(text) })
    .exitOverride();
  addCommands(program, async (command) => {
    exitCode = await command({ stdout, stderr, directory: resolve(program.opts<{ C?: string }>().C ?? '.') });
  });

  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.clean : EXIT.failure;
    const hint = error instanceof UserError ? '' : ' (unexpected; DOCS_DRIFT_DEBUG=1 shows where)';
    stderr.write(`docs-drift: ${logText(messageOf(error))}${hint}\n`);
    if (process.env.DOCS_DRIFT_DEBUG && error instanceof Error) stderr.write(`${error.stack ?? ''}\n`);
    return EXIT.failure;
  }
}

// Each command's code is loaded when it runs, so that `--help` and the hooks start quickly.
function addCommands(program: Command, run: Run): void {
  const check = program
    .command('check')
    .description('check what a change did to the docs')
    .addOption(new Option('--range <A..B>', 'what B changed since its merge base with A').conflicts('staged'))
    .option('--staged', 'what the next commit would change')
    .option('--fix', 'apply the safe fixes to the working tree, and report what is left');
  withReportOptions(check).action((options: CheckOptions) =>
    run(async (invocation) => (await import('./check.js')).runCheck(options, invocation)),
  );

  program
    .command('explain')
    .description('describe a check, with a wrong and a right example')
    .argument('[check]', 'the id of a check; without it, all are listed')
    .action((id?: string) =>
      run(async (invocation) => (await import('./explain.js')).runExplain(id, invocation)),
    );
}
