import type { FileFact } from '../../model/fact.js';
import type { Element } from './element.js';
import { internalIf, kebabCase } from './facts.js';
import type { DeclaredFlag } from './flag-calls.js';
import { dashed, spellingsIn } from './flag-spellings.js';
import type { Outline } from './outline.js';

const CLAP = /^(arg|clap|structopt|command)$/;

/** Flags that take their names from the fields of a struct or the parameters of a function. */
export function flagsInFields(outline: Outline): DeclaredFlag[] {
  if (outline.grammar === 'rust') return outline.all('field').flatMap((field) => derived(outline, field));
  return /\btyper\b/.test(outline.text) ? outline.all('parameter').flatMap(typerOption) : [];
}

/** The variants of an enum that derives `Subcommand`. */
export function variantCommandsIn(outline: Outline): FileFact[] {
  return subcommandVariants(outline).flatMap((variant) => {
    const owner = pathOfType(outline, variant.parent);
    const isHidden = settingsOf(variant, /^hide$/).length > 0;
    return [commandName(variant), ...aliasesOf(variant)].map((name) =>
      internalIf(isHidden, variant.fact('command', name, owner)),
    );
  });
}

function settingsOf({ annotations }: Element, key: RegExp): Element[] {
  return annotations.flatMap((annotation) => (CLAP.test(annotation.name) ? annotation.entries(key) : []));
}

function aliasesOf(element: Element): string[] {
  const aliases = settingsOf(element, /^(visible_)?(short_)?alias(es)?$/);
  return aliases.flatMap(({ text }) => text.match(/(?<=["'])[\w-]+(?=["'])/g) ?? []);
}

function commandName(variant: Element): string {
  return settingsOf(variant, /^name$/)[0]?.value?.string ?? kebabCase(variant.name);
}

function subcommandVariants(outline: Outline): Element[] {
  return outline
    .all('type')
    .filter(({ annotations }) =>
      annotations.some(({ text }) => /^derive\([^]*\b(Subcommand|Parser|StructOpt)\b/.test(text)),
    )
    .flatMap(({ children }) => children.filter(({ kind }) => kind === 'variant'))
    .filter((variant) => settingsOf(variant, /^(flatten|external_subcommand|skip)$/).length === 0);
}

/** The path of the one subcommand that holds a type. */
function pathOfType(outline: Outline, type: Element | undefined, seen: readonly Element[] = []): string[] {
  if (!type || seen.includes(type)) return [];
  const mention = new RegExp(`[(:<]\\s*${type.name}\\b`);
  const [user, other] = subcommandVariants(outline).filter(({ text }) => mention.test(text));
  if (user) return other ? [] : [...pathOfType(outline, user.parent, [...seen, type]), commandName(user)];
  const holders = outline
    .all('field')
    .filter((field) => mention.test(field.text) && settingsOf(field, /./).length > 0);
  return holders.length === 1 ? pathOfType(outline, holders[0]?.parent, [...seen, type]) : [];
}

function derived(outline: Outline, field: Element): DeclaredFlag[] {
  const declaration = field.annotations.find(
    (it) => CLAP.test(it.name) && it.entries(/^(long|short)$/).length > 0,
  );
  if (!declaration) return [];
  const long = kebabCase(field.name);
  const spell = (key: RegExp, implied: string): string[] =>
    settingsOf(field, key).map(({ value }) => outline.resolve(value)?.string ?? implied);
  const names = [...spell(/^long$/, long), ...spell(/^short$/, long.charAt(0)), ...aliasesOf(field)].map(
    dashed,
  );
  const { parent } = field;
  const owner =
    parent?.kind === 'variant'
      ? [...pathOfType(outline, parent.parent), commandName(parent)]
      : pathOfType(outline, parent);
  return [
    { names, at: field, declaration, owner, value: settingsOf(field, /^default_value(_t)?$/)[0]?.value },
  ];
}

function typerOption(parameter: Element): DeclaredFlag[] {
  const call = parameter.children.find(
    ({ kind, name }) => kind === 'call' && /^(Option|Argument)$/.test(name),
  );
  const assigned = parameter.value;
  const { parent } = parameter;
  const isCommand =
    parent?.name === 'main' || parent?.annotations.some(({ name }) => /^(command|callback)$/.test(name));
  if (call ? call.name === 'Argument' : !assigned || !isCommand) return [];
  const written = call?.args.flatMap(({ string }) => spellingsIn(string)) ?? [];
  const long = kebabCase(parameter.name);
  const implied = /^\w+\s*:\s*(\w+\[\s*)*bool\b/.test(parameter.text)
    ? [`--${long}`, `--no-${long}`]
    : [`--${long}`];
  const given = assigned === call ? call?.args[0] : assigned;
  const value = given?.text === '...' || spellingsIn(given?.string).length > 0 ? undefined : given;
  return [
    { names: written.length > 0 ? written : implied, at: parameter, declaration: call ?? parameter, value },
  ];
}
