import { Option, type Command } from 'commander';
import { THRESHOLDS, type Threshold } from '../model/severity.js';

export const FORMATS = ['text', 'json', 'markdown', 'sarif', 'diff'] as const;
export type Format = (typeof FORMATS)[number];

export interface ReportOptions {
  config?: string;
  format: Format;
  output?: string;
  failOn?: Threshold;
}

export interface CheckOptions extends ReportOptions {
  range?: string;
  staged?: boolean;
  fix?: boolean;
}

export function withReportOptions(command: Command): Command {
  return command
    .option(
      '--config <file>',
      'the config file (default: docs-drift-mapping.toml in the root, .github/ or scripts/)',
    )
    .addOption(new Option('--format <format>', 'how to print the report').choices(FORMATS).default('text'))
    .option('--output <file>', 'write the report to a file')
    .addOption(
      new Option('--fail-on <severity>', 'exit 1 on a finding at or above this (default: high)').choices(
        THRESHOLDS,
      ),
    );
}
