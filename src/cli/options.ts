import { InvalidArgumentError, Option, type Command } from 'commander';
import { THRESHOLDS, type Threshold } from '../model/severity.js';

export const FORMATS = ['text', 'json', 'markdown', 'sarif', 'diff'] as const;
export type Format = (typeof FORMATS)[number];

export interface HookOptions {
  config?: string;
  failOn?: Threshold;
}

export interface ModelOptions {
  llm?: boolean;
  dryRun?: boolean;
  model?: string;
  maxCostUsd?: number;
}

export interface ReportOptions extends HookOptions, ModelOptions {
  format: Format;
  output?: string;
  fix?: boolean;
}

export interface CheckOptions extends ReportOptions {
  range?: string;
  staged?: boolean;
  since?: string;
  code?: string;
  impact?: boolean;
}

export interface AuditOptions extends ReportOptions {
  ref?: string;
}

export interface InitOptions {
  hooks?: boolean;
  dryRun?: boolean;
}

export interface DoctorOptions {
  config?: string;
  format: 'text' | 'json';
}

export function withConfigOption(command: Command): Command {
  return command.option(
    '--config <file>',
    'the config file (default: docs-drift-mapping.toml in the root, .github/ or scripts/)',
  );
}

export function withHookOptions(command: Command): Command {
  const failOn = new Option('--fail-on <severity>', 'fail on a finding at or above this (default: high)');
  return withConfigOption(command).addOption(failOn.choices(THRESHOLDS));
}

export function withCheckOptions(command: Command): Command {
  command
    .addOption(new Option('--range <A..B>', 'what B changed since its merge base with A').conflicts('staged'))
    .option('--staged', 'what the next commit would change')
    .addOption(
      new Option('--since <when>', 'what changed since a revision, a date or last-review').conflicts([
        'range',
        'staged',
      ]),
    )
    .addOption(
      new Option('--code <directory>', 'judge these docs against a range of another repository').conflicts(
        'staged',
      ),
    )
    .option('--impact', 'with --code, also list the source lines here that the change affects');
  return withReportOptions(command);
}

export function withAuditOptions(command: Command): Command {
  return withReportOptions(
    command.option('--ref <revision>', 'audit this commit in place of the working tree'),
  );
}

function withReportOptions(command: Command): Command {
  return withHookOptions(command)
    .option('--fix', 'apply the safe fixes to the working tree, and report what is left')
    .addOption(new Option('--format <format>', 'how to print the report').choices(FORMATS).default('text'))
    .option('--output <file>', 'write the report to a file')
    .option('--llm', 'ask Claude about what rules cannot judge; with --fix, apply its verified edits too')
    .addOption(new Option('--dry-run', 'with --llm, print what would be sent and its cost').conflicts('fix'))
    .option('--model <id>', 'with --llm, the model to ask')
    .option('--max-cost-usd <amount>', 'with --llm, the most that the run may cost', parseAmount);
}

function parseAmount(text: string): number {
  if (!/^(\d+\.?\d*|\.\d+)$/.test(text)) throw new InvalidArgumentError('Give a number such as 0.25.');
  return Number(text);
}
