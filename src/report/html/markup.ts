import { oneLine } from '../escape.js';

/** Text that is already HTML. Only the `markup` tag and this folder's own constants make one. */
export class Markup {
  constructor(readonly source: string) {}
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

/** Escapes every value that is not `Markup`, so that no caller has to remember to. */
export function markup(strings: TemplateStringsArray, ...values: Content[]): Markup {
  return new Markup(strings.map((text, index) => text + sourceOf(values[index])).join(''));
}

/** A sentence whose names stand between backticks. */
export function sentence(text: string): Content {
  return text
    .split(/`([^`]+)`(?!`)/)
    .map((part, index) => (index % 2 === 1 ? markup`<code>${part}</code>` : part));
}

export function link(content: Content, url: string | undefined): Content {
  return url === undefined ? content : markup`<a href="${url}" rel="noreferrer">${content}</a>`;
}

function sourceOf(content: Content): string {
  if (content instanceof Markup) return content.source;
  if (content === false || content === null || content === undefined) return '';
  if (typeof content === 'object') return content.map(sourceOf).join('');
  return oneLine(String(content))
    .replace(/[&<>"']/g, (symbol) => `&#${symbol.charCodeAt(0)};`)
    .replaceAll('##[', '##&#91;');
}
