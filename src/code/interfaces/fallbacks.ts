import type { Element } from './element.js';
import type { Outline } from './outline.js';

const OR = /^(?:,\s*10(?=\)))?[\s)]*(\|\|=?|\?\?=?|\?:|or\b)/;
const IF_UNSET =
  /^\s*(?:===?\s*(?:undefined|null|'undefined'|"undefined")|(!==?)\s*(?:undefined|null))\s*\?(?![?.])/;
const CONDITION = /(?:\b(?:if|elif|while|unless|not)[\s(]*|!|&&\s*\(?|\band\s+\(?)$/;
const UNWRAP = /^(unwrap_or|unwrap_or_else|orElse)$/;
const WINDOW = 80;

/** What the code uses when the expression in this span has no value: the `3000` of `port || 3000`. */
export function fallbackOf(outline: Outline, start: number, end: number): Element | undefined {
  const after = outline.text.slice(end, end + WINDOW);
  const or = OR.exec(after);
  const match = or ?? IF_UNSET.exec(after);
  if (!match) return undefined;
  const operatorEnd = end + match[0].length;
  const operator = outline.at(operatorEnd - 1, operatorEnd);
  let expression = operator.node.parent;
  if (!or)
    return operator.elementOf(
      expression?.childForFieldName(match[1] ? 'alternative' : 'consequence') ?? null,
    );
  const before = outline.text.slice(
    Math.max(0, start - WINDOW),
    Math.min(start, expression?.startIndex ?? start),
  );
  if (CONDITION.test(before)) return undefined;
  // In `a || b || 3`, the default is the last operand.
  while (
    expression &&
    /^\s*(\|\||\?\?|or\b)/.test(outline.text.slice(expression.endIndex, expression.endIndex + WINDOW))
  ) {
    expression = expression.parent;
  }
  return operator.elementOf(expression?.lastNamedChild ?? null);
}

/** The default of a look-up such as `get('port', 3000)`, however it is given. */
export function defaultOfLookup(outline: Outline, call: Element): Element | undefined {
  const given = call.option(/^(default|fallback)/i) ?? call.args[1];
  if (given) return given.kind === 'function' ? undefined : given;
  const unwrap = call.chain.find(({ name }) => UNWRAP.test(name));
  if (!unwrap) return fallbackOf(outline, call.start, call.end);
  // Rust wraps the text in a closure or a conversion: `|_| "info".into()`.
  let [inner] = unwrap.args;
  while (inner?.children.length === 1 && /^(|into|to_string|to_owned|from)$/.test(inner.name))
    [inner] = inner.children;
  return inner?.kind === 'function' ? undefined : inner;
}

interface Destructured {
  from: string;
  key: Element;
  name: string;
  fallback?: Element;
}

/** The keys that destructuring takes from each expression that `source` matches. */
export function destructuredFrom(outline: Outline, source: RegExp): Destructured[] {
  return outline.all('destructuring').flatMap((pattern) => {
    const after = outline.text.slice(pattern.end, pattern.end + WINDOW);
    const from = /^\s*(?::[^=;\n]+)?=\s*([\w$.#?]*\w)(?![\w$.([])/.exec(after)?.[1];
    if (from === undefined || !source.test(from)) return [];
    return pattern.items.flatMap((key) => {
      const name = /^["']?([\w$-]+)/.exec(key.text)?.[1];
      const assignment = key.node.childForFieldName('value') ?? key.node;
      return name
        ? [{ key, name, from, fallback: key.elementOf(assignment.childForFieldName('right')) }]
        : [];
    });
  });
}
