import type { ChangeCheck } from './context.js';

export const checkRules: ChangeCheck = () => Promise.resolve([]);
