import type { AuditCheck, ChangeCheck } from '../context.js';

export const CONTENT_CHANGE_CHECKS: readonly ChangeCheck[] = [];
export const CONTENT_AUDIT_CHECKS: readonly AuditCheck[] = [];
