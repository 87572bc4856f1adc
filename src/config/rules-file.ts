// Loaded only when there is a rules file, since the YAML parser is slow to start.
import * as v from 'valibot';
import { parseDocument } from 'yaml';
import { messageOf, UserError } from '../model/errors.js';
import { Lines } from '../text/lines.js';
import { guardedYaml } from '../text/yaml-limits.js';
import { globList } from './fields.js';
import { ruleSchema } from './rule-schema.js';
import type { RuleLayer } from './rules.js';
import { pasteHint, validate, type Source } from './validate.js';

// Other tools keep their own settings in this file, so unknown keys are fine at the top.
const fileSchema = v.object({
  rules: v.array(ruleSchema),
  ignore_patterns: v.optional(globList, []),
});

export function parseRulesFile(source: Source): RuleLayer {
  const { rules, ignore_patterns: ignore } = validate(fileSchema, parseYaml(source), source);
  return { source, rules, ignore, globStyle: 'fnmatch' };
}

/** As PyYAML reads it: `yes` is true, `<<` merges, and the last of two equal keys wins. */
function parseYaml({ file, text }: Source): unknown {
  const options = { version: '1.1', uniqueKeys: false, prettyErrors: false, logLevel: 'silent' } as const;
  let document;
  try {
    document = guardedYaml(text, () => parseDocument(text, options));
  } catch (error) {
    throw new UserError(`Cannot read ${file}: ${messageOf(error)}.`);
  }
  const [fault] = document.errors;
  if (fault) {
    const { line, column } = new Lines(text).position(fault.pos[0]);
    throw new UserError(
      `${file}:${line}:${column}: not valid YAML: ${fault.message}.${pasteHint(text, line)}`,
    );
  }
  try {
    return document.toJS({ reviver: withoutBlanks }) ?? { rules: [] };
  } catch (error) {
    throw new UserError(`${file}: not valid YAML: ${messageOf(error)}.`);
  }
}

/** A key with nothing after it counts as left out. */
function withoutBlanks(key: unknown, value: unknown): unknown {
  if (value === null) return key === 'rules' ? [] : undefined;
  return key === 'id' && typeof value === 'number' ? String(value) : value;
}
