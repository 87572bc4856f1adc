import type { FileFact } from '../../model/fact.js';
import { unique } from '../../text/collections.js';
import type { Element } from './element.js';
import { inStyle } from './facts.js';
import { dashed } from './flag-spellings.js';
import type { Outline } from './outline.js';

const KEY_TAGS = ['json', 'yaml', 'toml', 'mapstructure', 'koanf', 'hcl', 'ini'];
const NAMES_KEY = /^(JsonProperty(Name)?|JsonAlias|SerializedName|YamlMember)$/;

/** The names under which the fields of a type are read from a file, a variable or a flag. */
export function configFieldsIn(outline: Outline): FileFact[] {
  if (outline.grammar === 'go') return outline.all('field').flatMap(tagged);
  if (outline.grammar === 'rust') return outline.all('field').flatMap(serdeKeys);
  return outline.calls(NAMES_KEY).flatMap(({ target, args, items }) => {
    const given = args[0] ?? items.find(({ name }) => /^(value|Alias|PropertyName)$/.test(name))?.value;
    return target && given ? given.strings.map((name) => keyOf(target, name, target.value)) : [];
  });
}

function keyOf(field: Element, name: string, value?: Element): FileFact {
  const owner: string[] = [];
  for (let outer = field.parent; outer; outer = outer.kind === 'type' ? undefined : outer.parent) {
    // A struct that is declared in place goes by the key of its field.
    const key = outer.kind === 'field' ? keysOf(tagsOf(outer))[0] : undefined;
    if (outer.kind === 'type' || outer.kind === 'field') owner.unshift(key ?? outer.name);
  }
  const type = field.node.childForFieldName('type')?.text ?? '';
  const base = type.includes('{') ? undefined : /(\w+)\W*$/.exec(type)?.[1];
  return { ...field.fact('config', name, owner, value), ...(base !== undefined && { bases: [base] }) };
}

function tagsOf({ children }: Element): Map<string, string> {
  const tag = children.findLast(({ kind }) => kind === 'string')?.text ?? '';
  return new Map([...tag.matchAll(/([\w-]+):"([^"]*)"/g)].map(([, key = '', value = '']) => [key, value]));
}

function keysOf(tags: Map<string, string>): string[] {
  return unique(KEY_TAGS.flatMap((tag) => /^\w[^,]*/.exec(tags.get(tag) ?? '') ?? []));
}

function tagged(field: Element): FileFact[] {
  const tags = tagsOf(field);
  const value = tags.get('default') ?? tags.get('envDefault') ?? tags.get('env-default');
  const names = (...keys: string[]): string[] =>
    keys.flatMap((key) => /^\w[\w.-]*/.exec(tags.get(key) ?? '') ?? []);
  const facts = [
    ...keysOf(tags).map((name) => keyOf(field, name)),
    ...names('env', 'envconfig').map((name) => field.fact('env', name)),
    ...names('long', 'short').map((name) => field.fact('flag', dashed(name))),
  ];
  return value === undefined ? facts : facts.map((fact) => ({ ...fact, value }));
}

function serdeKeys(field: Element): FileFact[] {
  const type = field.closest('type');
  if (!type?.annotations.some(({ text }) => /\b(Des|S)erialize\b/.test(text))) return [];
  const settings = ({ annotations }: Element, key: RegExp): Element[] =>
    annotations.flatMap((annotation) => (annotation.name === 'serde' ? annotation.entries(key) : []));
  const strings = (element: Element, key: RegExp): string[] =>
    settings(element, key).flatMap(({ text }) => /"(.*?)"/.exec(text)?.[1] ?? []);
  if (settings(field, /^(skip|flatten)$/).length > 0) return [];
  const [style] = strings(field.parent ?? type, /^rename_all$/);
  const declared = field.nameNode?.text.replace(/^r#/, '') ?? '';
  const [name = style ? inStyle(declared, style) : declared] = strings(field, /^rename$/);
  return [name, ...strings(field, /^alias$/)].map((each) => keyOf(field, each));
}
