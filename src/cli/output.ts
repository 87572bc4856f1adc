import { statSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { Outcome } from '../engine/check.js';
import { patchOf, readablePatchOf } from '../fix/patch.js';
import { messageOf, UserError } from '../model/errors.js';
import { logText } from '../report/escape.js';
import { headline } from '../report/headline.js';
import { renderJson } from '../report/json.js';
import { renderMarkdown } from '../report/markdown.js';
import { renderSarif } from '../report/sarif.js';
import { renderText, type TextOptions } from '../report/text.js';
import type { Format, ReportOptions } from './options.js';
import type { Settings } from './settings.js';
import { EXIT, wantsColor, type Invocation } from './terminal.js';

type Renderer = (outcome: Outcome, options: TextOptions) => string | Buffer;

const RENDERERS: Record<Format, Renderer> = {
  text: ({ report }, options) => renderText(report, options),
  json: ({ report }) => renderJson(report),
  markdown: ({ report, edits }) =>
    renderMarkdown(report, { patch: report.fixed ? '' : readablePatchOf(edits) }),
  sarif: ({ report }) => renderSarif(report),
  diff: ({ report, edits }) => {
    // `git apply` passes over whatever comes before the first file.
    const notes = report.incomplete.map(
      ({ path, reason }) => `# Not checked in full: ${logText(`${path}: ${reason}`)}\n`,
    );
    return Buffer.concat([Buffer.from(notes.join('')), patchOf(edits)]);
  },
};

/** Refuses a bad `--output` before any work is done or any fix is written. */
export function checkOutputPath({ output }: ReportOptions, { directory }: Invocation): void {
  if (output === undefined) return;
  const file = resolve(directory, output);
  const isDirectory = (path: string): boolean =>
    statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
  if (isDirectory(file)) throw new UserError(`Cannot write ${output}: it is a directory.`);
  if (!isDirectory(dirname(file)))
    throw new UserError(`Cannot write ${output}: its directory does not exist.`);
}

/** Prints or saves the report, and returns the exit code. */
export async function printOutcome(
  outcome: Outcome,
  { repository }: Settings,
  { format, output }: ReportOptions,
  { stdout, stderr, directory }: Invocation,
): Promise<number> {
  const color = output === undefined && wantsColor(stdout);
  const rendered = RENDERERS[format](outcome, { color, directory: repository.prefix });
  if (output === undefined) stdout.write(rendered);
  else {
    await writeFile(resolve(directory, output), rendered).catch((error: unknown) => {
      throw new UserError(`Cannot write ${output}: ${messageOf(error)}`);
    });
  }
  if (output !== undefined || format === 'diff') stderr.write(`${logText(headline(outcome.report))}.\n`);
  return outcome.report.blocking_error ? EXIT.findings : EXIT.clean;
}
