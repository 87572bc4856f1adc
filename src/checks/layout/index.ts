import type { AuditCheck, ChangeCheck } from '../context.js';
import { auditGlobs, checkGlobs } from './globs.js';
import { auditIndexFiles, checkIndexFiles } from './index-files.js';
import { auditLineReferences, checkLineReferences } from './line-references.js';
import { auditReferences, checkReferences } from './reference.js';
import { auditStaleness } from './staleness.js';
import { auditTrees, checkTrees } from './tree.js';

export const LAYOUT_CHANGE_CHECKS: readonly ChangeCheck[] = [
  checkTrees,
  checkIndexFiles,
  checkGlobs,
  checkLineReferences,
  checkReferences,
];
export const LAYOUT_AUDIT_CHECKS: readonly AuditCheck[] = [
  auditTrees,
  auditIndexFiles,
  auditGlobs,
  auditLineReferences,
  auditReferences,
  auditStaleness,
];
