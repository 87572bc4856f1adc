import { unique } from '../../text/collections.js';
import type { Element } from './element.js';
import { kebabCase } from './facts.js';
import type { DeclaredFlag } from './flag-calls.js';
import { dashed } from './flag-spellings.js';
import type { Outline } from './outline.js';

const ALIAS_KEY = /^(alias(es)?|short|shortFlag|char)$/i;
const NAME = /^[a-zA-Z][\w.-]*$/;
const TABLE_LIBRARY = /\b(parseArgs|yargs|meow|oclif|citty)\b/;

/** Flags that are described by a literal, with names that have no dashes. */
export function flagsInTables(outline: Outline): DeclaredFlag[] {
  if (outline.grammar === 'cpp') return outline.all('collection').flatMap(longOption);
  const records = outline.all('pair').flatMap((pair) => record(outline, pair));
  return TABLE_LIBRARY.test(outline.text) ? [...records, ...keyed(outline)] : records;
}

function described(at: Element, name: string | undefined, declaration: Element): DeclaredFlag[] {
  if (!name || !NAME.test(name)) return [];
  const aliases = declaration.entries(ALIAS_KEY).flatMap(({ value }) => value?.strings ?? []);
  // These libraries accept a camel-case name with hyphens as well.
  const spellings = /^[a-z]+[A-Z]/.test(name) ? [name, kebabCase(name)] : [name];
  return [{ names: unique([...spellings, ...aliases]).map(dashed), at, declaration }];
}

/** `cli.StringFlag{Name: "x"}` and `{ option: 'x', type: 'String' }`. */
function record(outline: Outline, pair: Element): DeclaredFlag[] {
  const { name, parent } = pair;
  if (parent?.kind !== 'collection') return [];
  if (name === 'option' && parent.option(/^type$/)) {
    const negates =
      parent.option(/^type$/)?.string === 'Boolean' && /^.?true/.test(parent.option(/^default$/)?.text ?? '');
    return described(pair, pair.value?.string, parent).map((flag) =>
      negates ? { ...flag, names: [...flag.names, `--no-${pair.value?.string ?? ''}`] } : flag,
    );
  }
  if (name !== 'Name' || !/^cli\.\w+Flag$/.test(parent.name)) return [];
  const names = outline.resolve(pair.value)?.string?.split(/,\s*/) ?? [];
  return names
    .flatMap((each) => described(pair, each, parent))
    .map((flag) => ({ ...flag, value: parent.option(/^Value$/) }));
}

/** `.option('x', {…})`, and tables that have the flags as their keys. */
function keyed(outline: Outline): DeclaredFlag[] {
  const calls = outline.calls(/^options?$/);
  const tables = [
    ...calls.map(({ args }) => args[0]),
    ...outline.calls(/^command$/).map(({ args }) => args[2]),
    ...[...outline.all('pair'), ...outline.all('binding')]
      .filter(({ name }) => /^(options|flags|builder|args)$/.test(name))
      .map((holder) => holder.value ?? outline.definitionOf(holder.name, holder)?.value),
  ];
  const entries = tables.flatMap((table) => {
    const literal = outline.resolve(table);
    return literal?.kind === 'collection' ? literal.entries(NAME) : [];
  });
  const shorthands = outline
    .calls(/^(alias|boolean|string|number|count|array)$/)
    .filter(({ text }) => /^(yargs|require\(.yargs)/.test(text));
  return [
    ...calls.flatMap((call) => (call.args[0] ? described(call.args[0], call.args[0].string, call) : [])),
    ...shorthands.flatMap((call) =>
      call.args.flatMap((arg) => arg.strings.flatMap((name) => described(arg, name, call))),
    ),
    ...entries.flatMap((entry) => {
      const { value } = entry;
      const isSpec =
        value?.kind === 'collection' || (value?.kind === 'call' && /^flags$/i.test(value.receiver));
      return isSpec && value.option(/^type$/)?.string !== 'positional'
        ? described(entry, entry.name, value)
        : [];
    }),
  ];
}

/** A row of a `getopt_long` table. */
function longOption(row: Element): DeclaredFlag[] {
  if (
    !/^\{\s*"[^"]+"\s*,\s*((no|required|optional)_argument|[012]\s*,\s*(0|NULL|nullptr)\s*,)/.test(row.text)
  )
    return [];
  const [long, , , short] = row.items;
  const letters = short?.strings.filter((letter) => /^\w$/.test(letter)) ?? [];
  return long?.string
    ? [{ names: [`--${long.string}`, ...letters.map(dashed)], at: long, declaration: row }]
    : [];
}
