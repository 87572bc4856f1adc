import type { Report } from '../model/report.js';

export const impactText: (report: Report, shown: (path: string) => string) => string[] = () => [];
export const impactMarkdown: (report: Report, repositoryUrl?: string) => string = () => '';
