import type { Severity } from '../model/severity.js';
import type { GlobStyle } from './globs.js';
import { placeholdersIn } from './placeholders.js';
import { PRESETS, type PresetId } from './presets.js';
import type { WrittenRule } from './rule-schema.js';
import { faultAt, type Source } from './validate.js';

/** A trigger rule with every default filled in. */
export interface Rule extends Required<WrittenRule> {
  priority: Severity;
  globStyle: GlobStyle;
  /** Presets pass over tests, examples, and generated or vendored code. */
  isPreset: boolean;
  /** Files that fire no rule of the file that this one is from. */
  ignore: string[];
}

/** The rules of one file. */
export interface RuleLayer {
  source: Source;
  rules: WrittenRule[];
  globStyle: GlobStyle;
  ignore: string[];
}

const BUILT_IN_PLACEHOLDERS = ['dir', 'file', 'path', 'nearest'];

/** A rule with the id of one from a preset or an earlier file replaces the keys that it sets. */
export function combineRules(presets: readonly PresetId[], layers: readonly RuleLayer[]): Rule[] {
  const rules = [...new Set(presets)].map((id): Rule => ({
    ...blank(id, 'standard'),
    new_names_only: true,
    ...PRESETS[id],
    isPreset: true,
  }));
  for (const { source, rules: written, globStyle, ignore } of layers) {
    const earlier = new Map(rules.map(({ id }, at) => [id, at]));
    for (const [index, keys] of written.entries()) {
      const at = earlier.get(keys.id) ?? rules.length;
      const base = rules[at] ?? blank(keys.id, globStyle);
      const rule = { ...base, ...keys, ignore: [...base.ignore, ...ignore] };
      if (keys.file_patterns) rule.globStyle = globStyle;
      checkPlaceholders(rule, source, index);
      rules[at] = rule;
    }
  }
  return rules;
}

function blank(id: string, globStyle: GlobStyle): Rule {
  return {
    id,
    description: '',
    file_patterns: ['**'],
    content_patterns: [],
    new_file_only: false,
    new_names_only: false,
    priority: 'medium',
    required_docs: [],
    suggestion_template: '',
    globStyle,
    isPreset: false,
    ignore: [],
  };
}

function checkPlaceholders(rule: Rule, source: Source, index: number): void {
  const groups = rule.content_patterns.flatMap((pattern) => pattern.match(/(?<=\(\?P?<)\w+(?=>)/g) ?? []);
  const known = new Set([...BUILT_IN_PLACEHOLDERS, ...groups, ...rule.file_patterns.flatMap(placeholdersIn)]);
  const unknown = rule.required_docs.flatMap(placeholdersIn).find((name) => !known.has(name));
  if (unknown === undefined) return;
  const choices = [...known].map((name) => `{${name}}`).join(', ');
  throw faultAt(
    source,
    ['rules', index, 'required_docs'],
    `the rule "${rule.id}" has no {${unknown}} for "required_docs". It has ${choices}.`,
  );
}
