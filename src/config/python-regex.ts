const TOKEN = new RegExp(
  [
    String.raw`\\(?:x\w\w|u\w{4}|k<\w+>|[^])`,
    String.raw`\[\^?\]?(?:\\[^]|[^\]\\])*\]`,
    String.raw`\(\?#[^)]*\)`,
    String.raw`\(\?P=\w+\)`,
    String.raw`\(\?P?<\w+>`,
    String.raw`\(\?[aiLmsux]*(?:-[imsx]+)?[:)]`,
    String.raw`\(\?>`,
    String.raw`(?:[*+?]|\{\d*,?\d*\})[+?]?`,
    '[^]',
  ].join('|'),
  'g',
);
const FLAGS = /^\(\?([aiLmsux]*)(?:-([imsx]+))?([:)])$/;
const ANCHORS: Readonly<Record<string, string>> = { '\\A': '^', '\\Z': '$', '\\z': '$' };

interface Mode {
  ignoreCase: boolean;
  verbose: boolean;
}

/**
 * Compiles a pattern in Python's or JavaScript's spelling, for use on one line at a time: `s` and `m` make
 * no difference there. Throws a SyntaxError for what is valid in neither.
 */
export function compilePattern(pattern: string): RegExp {
  // Node 20 has no `(?i:…)`, so where case matters only in part, each letter is given both cases.
  const isMixed = /\(\?[a-z-]*i[a-z-]*:/.test(pattern);
  const outer: Mode[] = [];
  let mode: Mode = { ignoreCase: false, verbose: false };
  let source = '';
  const tokens = new RegExp(TOKEN);
  for (let token; (token = tokens.exec(pattern)?.[0]);) {
    const [, on = '', off = '', end] = FLAGS.exec(token) ?? [];
    if (mode.verbose && token === '#') tokens.lastIndex = `${pattern}\n`.indexOf('\n', tokens.lastIndex);
    if ((mode.verbose && /^[\s#]/.test(token)) || token.startsWith('(?#')) continue;

    if (token === ')') mode = outer.pop() ?? mode;
    else if (token.startsWith('(') && !token.endsWith(')')) outer.push(mode);
    if (end) {
      const has = (flag: string, before: boolean): boolean =>
        on.includes(flag) || (before && !off.includes(flag));
      mode = { ignoreCase: has('i', mode.ignoreCase), verbose: has('x', mode.verbose) };
      if (end === ':') source += '(?:';
    } else {
      source += isMixed && mode.ignoreCase ? inBothCases(translate(token)) : translate(token);
    }
  }
  return new RegExp(source, mode.ignoreCase && !isMixed ? 'gi' : 'g');
}

function translate(token: string): string {
  // JavaScript would take these for plain letters, and the rule would silently never fire.
  if (/^\\(?![AbBdDfnrsStvwWzZ])[a-zA-Z]$/.test(token)) throw new SyntaxError(`${token} is not supported`);
  return (
    ANCHORS[token] ??
    token
      .replace(/^\(\?P</, '(?<')
      .replace(/^\(\?P=(\w+)\)/, '\\k<$1>')
      .replace(/^(\[\^?)\](?=.)/s, '$1\\]')
      .replace(/^\{,/, '{0,')
      // Atomic groups and possessive repeats become plain ones, which match all that they do.
      .replace(/^\(\?>/, '(?:')
      .replace(/^([*+?]|\{.*\})\+$/, '$1')
  );
}

function inBothCases(token: string): string {
  if (/^[a-z]$/i.test(token)) return `[${token.toLowerCase()}${token.toUpperCase()}]`;
  if (!token.startsWith('[')) return token;
  const set = new RegExp(token, 'i');
  const letters = Array.from('abcdefghijklmnopqrstuvwxyz').filter((letter) => set.test(letter));
  return `(?:[${letters.join('')}${letters.join('').toUpperCase()}]|(?![a-zA-Z])${token})`;
}
