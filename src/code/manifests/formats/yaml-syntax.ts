// Loaded on demand. `yaml` is CommonJS, so importing it dynamically itself would lose its named exports.
import { parseDocument } from 'yaml';

export function syntaxErrorIn(text: string): Error | undefined {
  return parseDocument(text, { uniqueKeys: false, logLevel: 'silent' }).errors[0];
}
