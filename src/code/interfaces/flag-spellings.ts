const FLAG = /^--?(\[no-\])?([a-zA-Z?][\w.-]*|\d[a-z][\w-]*)$/;
const PLACEHOLDER = /<[^>]*>|\[(?!no-\])[^\]]*\]|=\S*|(?<=\s)[A-Z][A-Z_,]*\b|\.\.\./g;
const MAX_LENGTH = 200;

/** The flags of a text such as `-o, --output <file>` or `--color/--no-color`; none if it holds anything else. */
export function spellingsIn(text: string | undefined): string[] {
  if (!text?.trimStart().startsWith('-') || text.length > MAX_LENGTH) return [];
  const words = text.replace(PLACEHOLDER, ' ').match(/[^\s,|/]+/g) ?? [];
  if (!words.every((word) => FLAG.test(word))) return [];
  return words.flatMap((word) =>
    word.includes('[no-]') ? [word.replace('[no-]', ''), word.replace('[no-]', 'no-')] : word,
  );
}

/** For libraries that take names without dashes. */
export function dashed(name: string): string {
  return name.length === 1 ? `-${name}` : `--${name}`;
}
