import type { ChangeCheck } from './context.js';
import { checkLinks } from './link.js';
import { checkMapping } from './mapping.js';
import { checkPaths } from './path.js';
import { checkScripts } from './script.js';
import { checkVersions } from './version.js';

export const CHANGE_CHECKS: readonly ChangeCheck[] = [
  checkMapping,
  checkLinks,
  checkPaths,
  checkScripts,
  checkVersions,
];
