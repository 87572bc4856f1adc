import type { Page } from '../docs/page.js';
import type { ChangeContext } from './context.js';

/** The change wrote the line at this offset. */
export async function isNewLine(
  page: Page,
  offset: number,
  { change, oldDocs }: ChangeContext,
): Promise<boolean> {
  const file = change.to(page.path);
  if (!file) return false;
  const oldPage = file.before && (await oldDocs.page(file.oldPath));
  return !oldPage?.text.includes(page.lines.line(page.lines.position(offset).line).trim());
}
