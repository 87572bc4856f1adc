import type { ChangeCheck } from './context.js';

export const checkMappingFile: ChangeCheck = () => Promise.resolve([]);
