import type { ChangeCheck } from './context.js';

export const checkScripts: ChangeCheck = () => Promise.resolve([]);
