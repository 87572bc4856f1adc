import type { AuditCheck } from '../context.js';

export const auditBrokenClaims: AuditCheck = () => Promise.resolve([]);
