// Text from a repository or a pull request stays text wherever it is written.

const ZERO_WIDTH_SPACE = '\u200B';
/** Control characters, line separators, and the marks that reverse the direction of text. */
const UNPRINTABLE = /[\p{Cc}\u2028\u2029\u202A-\u202E\u2066-\u2069]/gu;

/** One line for a terminal or a job log: no escape sequences, and no workflow commands in either form. */
export function logText(text: string): string {
  return oneLine(text)
    .replaceAll('##[', '## [')
    .replace(/^(\s*):(?=:)/, '$1: ');
}

/** Inline Markdown that shows `text` and does nothing else: no markup, link, mention or table break. */
export function markdownText(text: string): string {
  return oneLine(text)
    .replace(
      /[\\`*_[\]~|$!{}]|^\s*[-+=#]|(?<=^\s*\d+)[.)]/g,
      (symbol) => `${symbol.slice(0, -1)}\\${symbol.slice(-1)}`,
    )
    .replace(/[&<>]/g, (symbol) => ({ '&': '&amp;', '<': '&lt;' })[symbol] ?? '&gt;')
    .replace(
      /@|^\s*:(?=:)|#(?=[\d\\])|:(?=\/\/|\w+:)|(?<=www)(?=\.)|(?<=\bGH)-(?=\d)/gi,
      `$&${ZERO_WIDTH_SPACE}`,
    );
}

/** A code span. In a table a pipe needs a backslash even there. */
export function markdownCode(text: string, place: 'table' | 'text' = 'text'): string {
  let content = defused(oneLine(text));
  if (content.trim() === '') return '';
  if (place === 'table')
    content = content.replace(/\\(?=\|)/g, `\\${ZERO_WIDTH_SPACE}`).replaceAll('|', '\\|');
  const ticks = '`'.repeat(longestRun(content) + 1);
  const padding = /^[` ]|[` ]$/.test(content) ? ' ' : '';
  return ticks + padding + content + padding + ticks;
}

/** A finding's message, whose names stand between backticks. */
export function markdownMessage(message: string, place: 'table' | 'text' = 'text'): string {
  return message
    .split(/`([^`]+)`(?!`)/)
    .map((part, index) => (index % 2 === 1 ? markdownCode(part, place) : markdownText(part)))
    .join('');
}

/** A code block that its content cannot close. */
export function markdownBlock(text: string, language = ''): string {
  const fence = '`'.repeat(Math.max(3, longestRun(text) + 1));
  const lines = text.replace(/\r?\n$/, '').split(/\r\n?|\n/);
  const content = lines.map((line) =>
    defused(line.replace(UNPRINTABLE, (character) => (character === '\t' ? character : '\uFFFD'))),
  );
  return `${fence}${language}\n${content.join('\n')}\n${fence}`;
}

/** A repository path as part of a URL, safe inside a Markdown link. */
export function urlPath(path: string): string {
  const encoded = path.split('/').map((segment) => encodeURIComponent(Buffer.from(segment).toString()));
  return encoded.join('/').replace(/[()]/g, (bracket) => (bracket === '(' ? '%28' : '%29'));
}

export function oneLine(text: string): string {
  return text
    .replace(/\r\n/g, ' ')
    .replace(UNPRINTABLE, (character) => (/\s/.test(character) ? ' ' : '\uFFFD'));
}

/** Markdown is also printed to job logs, and searched for our own comment markers. */
function defused(code: string): string {
  return code.replace(/##(?=\[)|^\s*:(?=:)|<!--(?=\s*docs-drift(?!-ignore))/g, `$&${ZERO_WIDTH_SPACE}`);
}

function longestRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}
