import type { FileFact } from '../../model/fact.js';
import { wordsOf } from '../../text/strings.js';
import type { Element } from './element.js';
import { defaultOfLookup, destructuredFrom, fallbackOf } from './fallbacks.js';
import type { Outline } from './outline.js';

const VARIABLE = /^[A-Z][A-Z\d_]+$/;
const ANY_CASE = /^[A-Za-z_]\w*$/;
const PROPERTY =
  /\b(?:(process\.env|meta\.env|Bun\.env|os\.environ|_?ENV)|_?env|environ|_SERVER)(?:\??\.(\w+)\b(?!\()|(?:\?\.)?\[\s*["'](\w+)["']\s*\])/g;
const MEMBERSHIP = /\bin (?:os\.environ|process\.env)\b/g;
// The arguments of a Rust macro are not parsed, so a call among them is found by its text.
const IN_MACRO = /\benv::var(?:_os)?\("(\w+)"/g;
const ENVIRONMENT = /(^|[.:\s])(env|environ|ENV|[gG]etenv\(\))$/;
const ACCESSOR = /^(get|fetch|pop|setdefault|has|key|var|var_os|getOrDefault|str|int|bool|list|float)$/;
const STANDARD_LOOKUP = /^(getenv|LookupEnv|GetEnvironmentVariable)$/i;
const ENV_KEY = /^(env|env_?vars?|env_?name|env_?key)$/i;

export function envIn(outline: Outline): FileFact[] {
  if (!/env|_SERVER/i.test(outline.text)) return [];
  return [
    ...properties(outline),
    ...destructuredFrom(outline, ENVIRONMENT)
      .filter(({ name, from }) => from.includes('.env') || VARIABLE.test(name))
      .map(({ key, name, fallback }) => key.fact('env', name, [], fallback)),
    ...outline.calls(/env/i).flatMap((call) => helperCall(outline, call)),
    ...outline
      .calls(ACCESSOR)
      .flatMap((call) => (ENVIRONMENT.test(call.receiver) ? lookup(outline, call) : [])),
    ...declarations(outline),
    ...prefixed(outline),
  ];
}

function properties(outline: Outline): FileFact[] {
  const reads = outline.matches(PROPERTY).flatMap(({ 0: text, 1: standard, 2: member, 3: key, index }) => {
    const name = member ?? key ?? '';
    const isVariable =
      VARIABLE.test(name) || (standard !== undefined && (!member || standard.endsWith('.env')));
    const end = index + text.length;
    return isVariable ? outline.at(index, end).fact('env', name, [], fallbackOf(outline, index, end)) : [];
  });
  const tests = outline.matches(MEMBERSHIP).flatMap(({ index }) => {
    const name = /["'](\w+)["'] (?:not )?$/.exec(outline.text.slice(Math.max(0, index - 100), index))?.[1];
    return name ? outline.at(index, index + 1).fact('env', name) : [];
  });
  const calls = outline
    .matches(IN_MACRO)
    .map(({ 1: name = '', index }) => outline.at(index, index + 1).fact('env', name));
  return [...reads, ...tests, ...calls];
}

function lookup(outline: Outline, call: Element): FileFact[] {
  const [first] = call.args;
  const name = outline.resolve(first)?.string ?? '';
  const isSure = call.receiver !== 'env' || call.name.startsWith('var');
  if (!first || !(isSure ? ANY_CASE : VARIABLE).test(name)) return [];
  return [first.fact('env', name, [], defaultOfLookup(outline, call))];
}

function helperCall(outline: Outline, call: Element): FileFact[] {
  if (STANDARD_LOOKUP.test(call.name)) return lookup(outline, call);
  const words = wordsOf(call.name);
  if (!words.some((word) => /env(s|vars?|iron(ment)?)?$/.test(word)) || words.includes('prefix')) return [];
  const isWrite =
    /^(set|unset|put|bind|remove|with)/i.test(call.name) || (call.name === 'env' && call.receiver !== '');
  const index = call.args.findIndex((arg) => VARIABLE.test(outline.resolve(arg)?.string ?? ''));
  const fallback = index === 0 && !isWrite ? defaultOfLookup(outline, call) : undefined;
  // Later arguments of a look-up are its default, which may be in upper case as well.
  const names = /^(bind|EnvVars)/i.test(call.name) ? call.args : call.args.slice(index, index + 1);
  return names.flatMap((arg) => {
    const name = outline.resolve(arg)?.string ?? '';
    return VARIABLE.test(name) ? arg.fact('env', name, [], fallback) : [];
  });
}

/** `envvar="X"` on an option, in any of its spellings. */
function declarations(outline: Outline): FileFact[] {
  const pairs = [
    ...outline.all('pair').filter(({ name }) => ENV_KEY.test(name)),
    ...(outline.grammar === 'rust' ? outline.calls(/^(arg|clap|structopt)$/) : [])
      .filter(({ target }) => target)
      .flatMap((call) => call.entries(ENV_KEY).map((pair) => Object.assign(pair, { target: call.target }))),
  ];
  return pairs.flatMap((pair) => {
    const names = outline.resolve(pair.value)?.strings ?? [pair.target?.name.toUpperCase() ?? ''];
    return names.filter((name) => VARIABLE.test(name)).map((name) => pair.fact('env', name));
  });
}

/** Variables that a settings library derives from a prefix and a key, and that no code spells out. */
function prefixed(outline: Outline): FileFact[] {
  const variable = (at: Element, name: string): FileFact =>
    at.fact('env', name.replace(/[-.]/g, '_').toUpperCase());
  const prefix = outline.calls(/^SetEnvPrefix$/)[0]?.args[0]?.string;
  const keys = prefix ? outline.calls(/^(Get[A-Z]\w*|SetDefault|BindEnv|BindPFlag)$/) : [];
  const settings = outline.text.includes('BaseSettings') ? outline.all('type') : [];
  return [
    ...keys.flatMap(({ receiver, args: [key] }) =>
      key?.string && /^(viper|v)$/.test(receiver) ? variable(key, `${prefix ?? ''}_${key.string}`) : [],
    ),
    ...settings
      .filter(({ text }) => /^class \w+\(.*BaseSettings/.test(text))
      .flatMap(({ text, children }) => {
        const start = /\benv_prefix\s*=\s*["'](\w*)/.exec(text)?.[1] ?? '';
        const fields = children.filter(
          (child) => child.kind === 'binding' && /^[a-z]\w*\s*:/i.test(child.text),
        );
        return fields.map((field) => variable(field, start + field.name));
      }),
  ];
}
