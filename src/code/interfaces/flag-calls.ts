import type { Element } from './element.js';
import { dashed, spellingsIn } from './flag-spellings.js';
import type { Outline } from './outline.js';

export interface DeclaredFlag {
  names: string[];
  /** Where the names are written. */
  at: Element;
  /** The call or literal whose keywords configure the flag. */
  declaration: Element;
  /** The chained calls that configure it. */
  builder?: Element[];
  /** A default that is given by position. */
  value?: Element;
  hidden?: boolean;
  owner?: readonly string[];
}

const TAKES_SPELLINGS =
  /^((required|help|create|add|version|password|confirmation)?_?option|add_argument|add_flag|on(_tail|_head)?|version|Parameter)$/i;
const GO_FLAG =
  /^(Bool|String|U?[iI]nt\d*|Float\d+|Duration|Count|IP\w*?|Bytes\w*?|Text|Func|)(?:Slice|Array|To[A-Z][a-z]+\d*|Func)?(Var)?(PF?)?$/;
const BUILDER_NAME = /^(long|short|(visible_)?(short_)?alias(es)?)$/i;

/** Flags that a call or an annotation declares. */
export function flagsInCalls(outline: Outline): DeclaredFlag[] {
  const flags = outline.calls(TAKES_SPELLINGS).flatMap((call) => spelledOut(outline, call));
  if (outline.grammar === 'go') flags.push(...goFlags(outline));
  if (outline.grammar === 'go' || outline.grammar === 'rust') flags.push(...built(outline));
  if (outline.grammar === 'rust') flags.push(...builtInMacros(outline));
  return flags;
}

function spelledOut(outline: Outline, call: Element): DeclaredFlag[] {
  // The parameters of a command function are read with their names and defaults.
  if (call.kind === 'call' && call.parent?.kind === 'parameter') return [];
  const lists = [...call.args, call.option(/^(names|aliases|name)$/)].flatMap(
    (arg) => outline.resolve(arg) ?? [],
  );
  const names = lists.flatMap(({ strings }) => strings.flatMap(spellingsIn));
  const at = call.args[0] ?? call;
  if (names.length === 0) return [];
  if (call.option(/^action$/)?.text.endsWith('BooleanOptionalAction')) {
    names.push(...names.filter((name) => name.startsWith('--')).map((name) => `--no-${name.slice(2)}`));
  }
  const builder = /^(Option|createOption)$/.test(call.name) ? call.chain.slice(1) : [];
  return [
    { names, at, declaration: call, builder, value: call.target?.value ?? positionalDefault(outline, call) },
  ];
}

/** The default follows the description, or the function that parses the value. */
function positionalDefault({ grammar }: Outline, { name, args }: Element): Element | undefined {
  const last =
    /script|tsx/.test(grammar) && /^(option|requiredOption)$/.test(name) ? args.slice(2).at(-1) : undefined;
  const isParser = args.length === 3 && /^(\/|(?!true|false|null)[A-Z]?[a-z][\w.]*$)/.test(last?.text ?? '');
  return isParser || last?.kind === 'function' ? undefined : last;
}

function goFlags(outline: Outline): DeclaredFlag[] {
  const hidden = outline
    .calls(/^Mark(Hidden|Deprecated)$/)
    .map(({ args }) => outline.resolve(args[0])?.string);
  return outline.calls(GO_FLAG).flatMap((call) => {
    if (!/flag|^(fs?|pf|set)$/i.test(call.receiver)) return [];
    const [, type = '', pointer, shorthand] = GO_FLAG.exec(call.name) ?? [];
    if (!pointer && !shorthand && call.args.length === 4) {
      return shortThenLong(call);
    }
    const [at, ...rest] = call.args.slice(pointer ? 1 : 0);
    const name = outline.resolve(at)?.string;
    if (!at || !name || rest.length === 0) return [];
    const short = shorthand ? outline.resolve(rest.shift())?.string : undefined;
    const value = rest.length === 2 && !call.name.includes('Func') && type ? rest[0] : undefined;
    const names = short ? [`--${name}`, `-${short}`] : [`--${name}`];
    return { names, at, declaration: call, value, hidden: hidden.includes(name) };
  });
}

/** `String(&path, "p", "path", "help")`, where either name may be empty. */
function shortThenLong(call: Element): DeclaredFlag {
  const [short, long] = call.args.slice(1).map(({ string }) => string);
  return {
    names: [short && `-${short}`, long && `--${long}`].flatMap((name) => (name ? [name] : [])),
    at: call,
    declaration: call,
  };
}

/** Rust leaves the arguments of a macro such as `vec![]` unparsed, so only the names are read there. */
function builtInMacros(outline: Outline): DeclaredFlag[] {
  return outline.all('string').flatMap((at) => {
    if (at.parent?.name !== 'vec' || !at.string) return [];
    const method = /\.(\w+)\($/.exec(outline.text.slice(Math.max(0, at.start - 30), at.start))?.[1];
    return BUILDER_NAME.test(method ?? '') ? { names: [dashed(at.string)], at, declaration: at } : [];
  });
}

/** `Arg::new("x").long("x")`, `arg!(-x --extra)` and `app.Flag("x", "help").Short('x')`. */
function built(outline: Outline): DeclaredFlag[] {
  return outline.calls(/^(new|with_name|from_usage|arg|Flag)$/).flatMap((call) => {
    const usage = /^(?:clap::)?arg!\s*\((?:\w+:)?([^]*)\)$/.exec(
      call.previous || call.children.some(({ kind }) => kind === 'call') ? '' : call.text,
    )?.[1];
    const isKingpin = call.name === 'Flag' && call.args.length === 2;
    if (usage === undefined && !isKingpin && (call.previous || !/\bArg$/.test(call.receiver))) return [];
    const builder = call.chain.slice(1);
    const naming = builder.filter(({ name }) => BUILDER_NAME.test(name));
    const given = [...(isKingpin ? call.args.slice(0, 1) : []), ...naming.flatMap(({ args }) => args)];
    const written = usage ?? (call.name === 'from_usage' ? call.args[0]?.string : '') ?? '';
    const names = [
      ...(written
        .replace(/--"([\w-]+)"/, '--$1')
        .split(/["']/)[0]
        ?.match(/(?<![\w-])--?\w[\w-]*/g) ?? []),
      ...given
        .flatMap((arg) => outline.resolve(arg)?.strings ?? [])
        .map((name) => dashed(name.replace(/^-+/, ''))),
    ];
    const long = naming.find(({ name }) => name === 'long')?.args[0];
    return { names, at: long ?? given[0] ?? call, declaration: call, builder };
  });
}
