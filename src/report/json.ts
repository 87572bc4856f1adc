import type { Report } from '../model/report.js';

export function renderJson(report: Report): string {
  // The escape changes no value, and keeps a job log from taking the text as a workflow command.
  return `${JSON.stringify(report, null, 2).replaceAll('##[', '##\\u005b')}\n`;
}
