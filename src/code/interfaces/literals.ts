import type { FileFact } from '../../model/fact.js';
import { wordsOf } from '../../text/strings.js';
import type { Element } from './element.js';
import { internalIf } from './facts.js';
import type { Outline } from './outline.js';

const NAME = /^\.?[a-zA-Z_$][\w$]*(?:[-.:]+[\w$]+)*$/;
const DISTINCTIVE = /[a-z\d][A-Z]|[a-zA-Z\d][-_.:]+[a-zA-Z\d]|^\.[a-z]{4}/;
const EMITS = /^(\$?emit|emitEvent|dispatchEvent|trigger|publish|(Custom)?Event)$/i;
const IMPORTS =
  /^(require|require_relative|import|import_module|__import__|resolve|include_str|include_bytes)$/;
const DEFINES = /^(new|define|register|declare|create|add|with|tool|prompt|resource|decorate)$/;
const NAMING_KEY = /^(name|id|code|type|key)$/i;
const [MIN_LENGTH, MAX_LENGTH] = [3, 80];

/** Names that code holds as strings, such as events, error codes and file names. */
export function literalsIn(outline: Outline): FileFact[] {
  return outline.all('string').flatMap((literal) => {
    const { parent, start, end } = literal;
    if (end - start > MAX_LENGTH + 2 || parent?.kind === 'import') return [];
    const name = literal.string ?? '';
    if (name.length < MIN_LENGTH || !NAME.test(name)) return [];
    const call = parent && leadsCall(outline, literal, parent) ? parent : undefined;
    const isEvent = call ? EMITS.test(call.name) : isEventConstant(literal);
    if (!isEvent && (!DISTINCTIVE.test(name) || IMPORTS.test(call?.name ?? ''))) return [];
    if (/\bfrom\s*$/.test(outline.text.slice(Math.max(0, start - 6), start))) return [];
    const declares = isEvent || (call ? defines(call) : isNamed(literal));
    return internalIf(!declares, literal.fact('literal', name, call ? ownerOf(call) : []));
  });
}

/** Whether the literal is the first argument. The text decides, since reading all arguments is slow. */
function leadsCall({ text }: Outline, { start }: Element, { kind }: Element): boolean {
  return (
    (kind === 'call' || kind === 'annotation') &&
    /(\(\s*|\w )$/.test(text.slice(Math.max(0, start - 40), start))
  );
}

/** The value of `READY_EVENT`, or of a key of `Events`. */
function isEventConstant(literal: Element): boolean {
  const { parent } = literal;
  if (!parent || !['pair', 'binding', 'variant'].includes(parent.kind) || !/^[A-Z]/.test(parent.name))
    return false;
  return /event/i.test(`${parent.name} ${parent.closest('binding')?.name ?? ''}`) && isNamed(literal);
}

function defines(call: Element): boolean {
  const [verb = '', ...rest] = wordsOf(call.name);
  const isBuiltIn = /^(listener|element)$/.test(rest.at(-1) ?? '') || (verb === 'add' && rest.length === 0);
  return DEFINES.test(verb) && !isBuiltIn;
}

/** It is the value of a constant or an enum member, or of a property that names its object. */
function isNamed(literal: Element): boolean {
  const { parent } = literal;
  if (parent?.kind === 'variant') return true;
  if ((parent?.kind !== 'pair' && parent?.kind !== 'binding') || parent.value !== literal) return false;
  if (NAMING_KEY.test(parent.name)) return true;
  if (parent.kind === 'binding') return !parent.closest('function');
  // A map of constants stands in for an enum.
  return /^[A-Z][A-Z\d_]+$/.test(parent.name) && !parent.closest('function');
}

function ownerOf(call: Element): string[] {
  const outer = call.chain.at(-1)?.closest('call', 'function');
  const name = outer?.kind === 'call' ? outer.args[0]?.string : undefined;
  return name && NAME.test(name) && name !== call.args[0]?.string ? [name] : [];
}
