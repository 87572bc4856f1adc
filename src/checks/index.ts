import { CLAIM_CHECKS } from './claim-checks.js';
import { CONTENT_CHANGE_CHECKS } from './content/index.js';
import type { ChangeCheck } from './context.js';
import { checkDependencies } from './dependency.js';
import { LAYOUT_CHANGE_CHECKS } from './layout/index.js';
import { checkMappingFile } from './mapping-file.js';
import { checkMapping } from './mapping.js';
import { checkRules } from './rule.js';
import { checkUndocumented } from './undocumented.js';

export const CHANGE_CHECKS: readonly ChangeCheck[] = [
  checkMapping,
  checkRules,
  checkMappingFile,
  ...CLAIM_CHECKS,
  checkDependencies,
  checkUndocumented,
  ...LAYOUT_CHANGE_CHECKS,
  ...CONTENT_CHANGE_CHECKS,
];
