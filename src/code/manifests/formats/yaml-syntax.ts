// Loaded on demand. `yaml` is CommonJS, so importing it dynamically itself would lose its named exports.
import { parseAllDocuments, parseDocument } from 'yaml';
import { guardedYaml } from '../../../text/yaml-limits.js';

export function syntaxErrorIn(text: string): Error | undefined {
  return guardedYaml(text, () => parseDocument(text, { uniqueKeys: false, logLevel: 'silent' }).errors[0]);
}

/** What each document holds. Throws if the text has anything that the data would not show. */
export function dataIn(text: string): unknown[] {
  return guardedYaml(text, () =>
    parseAllDocuments(text, { intAsBigInt: true }).map((document) => {
      // An unknown tag is only a warning.
      const problem = document.errors[0] ?? document.warnings[0];
      if (problem) throw problem;
      return document.toJS({ mapAsMap: true }) as unknown;
    }),
  );
}
