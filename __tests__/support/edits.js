/**
 * A row for `driftCases` in which one source file has some text replaced.
 * `others` are more files that stay as they are.
 */
export function edited(name, [path, source], replacements, doc, expected, others = {}) {
  const after = [replacements].flat(Array.isArray(replacements[0]) ? 1 : 0).reduce((text, [old, current]) => {
    if (!text.includes(old)) throw new Error(`${name}: the source has no "${old}"`);
    return text.replaceAll(old, current);
  }, source);
  return [name, { [path]: source, 'README.md': doc, ...others }, { [path]: after }, expected];
}

export const fence = (language, ...code) => `\`\`\`${language}\n${code.join('\n')}\n\`\`\`\n`;
