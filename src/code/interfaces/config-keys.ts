import type { FileFact } from '../../model/fact.js';
import { cached } from '../../text/collections.js';
import type { Element } from './element.js';
import { embeddedYamlIn } from './embedded-yaml.js';
import { internalIf } from './facts.js';
import type { Outline } from './outline.js';

interface Place {
  owner: readonly string[];
  internal: boolean;
  /** It is assigned to a name outside any function. */
  isDeclared: boolean;
}

const SETTINGS_HOLDER = /default|opt(ion)?s|conf(ig|$)|cfg|settings|schema/i;
const KEY = /^[a-zA-Z_$@][\w$@./:-]*$/;
const MAX_KEYS = 500;
const MAX_ROWS = 100;

/** The keys of map and struct literals, each under the path that leads to it. */
export function configKeysIn(outline: Outline): FileFact[] {
  const places = new Map<Element, Place | undefined>();
  const placeIn = (outer: Element | undefined): Place | undefined =>
    outer
      ? cached(places, outer, () => enter(outer, placeIn))
      : { owner: [], internal: false, isDeclared: false };

  const keys = outline.all('pair').flatMap((pair) => {
    const place = placeIn(pair.parent);
    if (!place || !isKey(outline, pair, place)) return [];
    return internalIf(place.internal, pair.fact('config', pair.name, place.owner, defaultOf(pair.value)));
  });
  const embedded = outline.all('string').flatMap((literal) => {
    const place = literal.text.includes('\n') ? placeIn(literal.parent) : undefined;
    if (!place || (literal.parent?.kind !== 'binding' && !SETTINGS_HOLDER.test(place.owner.join())))
      return [];
    return embeddedYamlIn(literal, place.owner).map((fact) => internalIf(place.internal, fact));
  });
  return [...keys, ...embedded];
}

/** The place of what is directly inside `element`; none in a data table. */
function enter(
  element: Element,
  placeIn: (outer: Element | undefined) => Place | undefined,
): Place | undefined {
  const { kind, children, parent } = element;
  const outer = placeIn(parent);
  if (kind === 'annotation' || !outer) return undefined;
  if (kind === 'collection') {
    if (children.length > (children[0]?.kind === 'pair' ? MAX_KEYS : MAX_ROWS)) return undefined;
    // Go's `tls.Config{…}` sets the fields that another package declares.
    return /^[a-z]\w*\.[A-Z]\w*$/.test(element.name) ? { ...outer, internal: true } : outer;
  }
  if (kind === 'pair') return element.name ? { ...outer, owner: [...outer.owner, element.name] } : outer;
  if (kind !== 'binding' && kind !== 'function' && kind !== 'field') return outer;
  // A function without a name goes by the variable or the function around it.
  const name = nameOfHolder(element) || (outer.owner.at(-1) ?? '');
  const isLocal = kind === 'function' || element.closest('function') !== undefined;
  return {
    owner: name ? [name] : [],
    internal: isLocal && !SETTINGS_HOLDER.test(name),
    isDeclared: !isLocal,
  };
}

/** `fn default()` says nothing without the type it is for. */
function nameOfHolder({ name, kind, parent }: Element): string {
  return kind === 'function' && name === 'default' && parent?.kind === 'type'
    ? `${parent.name}::default`
    : name;
}

function isKey({ grammar }: Outline, pair: Element, place: Place): boolean {
  if (!KEY.test(pair.name)) return false;
  // `module.exports = { parse }` lists declarations, not settings.
  if (place.owner.join() === 'exports' && (pair.value?.kind ?? 'function') === 'function') return false;
  if (pair.parent?.kind === 'call') return place.isDeclared || pair.parent.name === 'dict';
  // In these languages a key without quotes is a variable.
  return (grammar !== 'python' && grammar !== 'php') || /^["']/.test(pair.text);
}

/** The value itself or, where it describes a setting, the default that it gives. */
function defaultOf(value: Element | undefined): Element | undefined {
  if (value?.kind === 'function') return undefined;
  for (let call = value; call?.kind === 'call'; call = call.previous) {
    const given = call.name === 'default' ? call.args[0] : call.option(/^default$/);
    if (given) return given;
  }
  if (value?.kind !== 'collection' || !value.children.some(({ kind }) => kind === 'pair')) return value;
  return value.children.find(({ kind, name }) => kind === 'pair' && /^default(_?value)?$/i.test(name))?.value;
}
