import type { AuditCheck, ChangeCheck } from '../context.js';
import { auditConsistency, checkConsistency } from './consistency.js';
import { auditCopiedTypes, checkCopiedTypes } from './copied-types.js';
import { auditExamples, checkExamples } from './example.js';
import { auditRoadmap, checkRoadmap } from './roadmap.js';

export const CONTENT_CHANGE_CHECKS: readonly ChangeCheck[] = [
  checkExamples,
  checkCopiedTypes,
  checkRoadmap,
  checkConsistency,
];
export const CONTENT_AUDIT_CHECKS: readonly AuditCheck[] = [
  auditExamples,
  auditCopiedTypes,
  auditRoadmap,
  auditConsistency,
];
