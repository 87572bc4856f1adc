import type { ChangeCheck } from './context.js';

export const checkVersions: ChangeCheck = () => Promise.resolve([]);
