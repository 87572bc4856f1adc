import { configRule } from './config.js';
import { auditBrokenClaims } from './audit/index.js';
import type { AuditCheck, ChangeCheck } from './context.js';
import { envRule } from './env.js';
import { commandRule, flagRule } from './flag.js';
import { LAYOUT_AUDIT_CHECKS, LAYOUT_CHANGE_CHECKS } from './layout/index.js';
import { checkLinks } from './link.js';
import { literalRule } from './literal.js';
import { checkMapping } from './mapping.js';
import { checkMappingFile } from './mapping-file.js';
import { checkRules } from './rule.js';
import { CONTENT_AUDIT_CHECKS, CONTENT_CHANGE_CHECKS } from './content/index.js';
import { checkModules } from './module.js';
import { checkPaths } from './path.js';
import { removalCheck } from './removals/index.js';
import { checkRoutes } from './route.js';
import { checkScripts } from './script.js';
import { signatureRule } from './signature.js';
import { symbolRule } from './symbol.js';
import { checkUndocumented } from './undocumented.js';
import { checkValues } from './value.js';
import { checkVersions } from './version.js';

/** Where two checks object to the same text, the earlier one is reported. */
export const CHANGE_CHECKS: readonly ChangeCheck[] = [
  checkMapping,
  checkRules,
  checkMappingFile,
  checkLinks,
  checkPaths,
  checkModules,
  checkScripts,
  removalCheck([flagRule, commandRule, envRule, signatureRule, symbolRule, configRule, literalRule]),
  checkRoutes,
  checkVersions,
  checkValues,
  checkUndocumented,
  ...LAYOUT_CHANGE_CHECKS,
  ...CONTENT_CHANGE_CHECKS,
];

export const AUDIT_CHECKS: readonly AuditCheck[] = [
  auditBrokenClaims,
  ...LAYOUT_AUDIT_CHECKS,
  ...CONTENT_AUDIT_CHECKS,
];
