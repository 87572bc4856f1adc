import type { AuditCheck, ChangeCheck } from '../context.js';

export const LAYOUT_CHANGE_CHECKS: readonly ChangeCheck[] = [];
export const LAYOUT_AUDIT_CHECKS: readonly AuditCheck[] = [];
