import { structuredPatch } from 'diff';
import { decode } from '../text/encoding.js';
import type { EditedFile } from './apply.js';

/** A patch that `git apply` takes. It is bytes, because the files need not share an encoding. */
export function patchOf(files: readonly EditedFile[]): Buffer {
  // Latin-1 maps each byte to one character and back.
  const parts = files.map(({ path, before, after }) => [
    Buffer.from(header(path)),
    Buffer.from(hunks(before.toString('latin1'), after.toString('latin1')), 'latin1'),
  ]);
  return Buffer.concat(parts.flat());
}

/** The same patch for people to read, whatever the files' encodings. */
export function readablePatchOf(files: readonly EditedFile[]): string {
  return files
    .map(({ path, before, after }) => header(path) + hunks(decode(before).text, decode(after).text))
    .join('');
}

function header(path: string): string {
  const [a, b] = [quote(`a/${path}`), quote(`b/${path}`)];
  const end = path.includes(' ') ? '\t' : '';
  return `diff --git ${a} ${b}\n--- ${a}${end}\n+++ ${b}${end}\n`;
}

function hunks(before: string, after: string): string {
  return structuredPatch('', '', before, after, '', '', { context: 3 })
    .hunks.map(
      ({ oldStart, oldLines, newStart, newLines, lines }) =>
        `@@ -${oldStart},${oldLines} +${newStart},${newLines} @@\n${lines.join('\n')}\n`,
    )
    .join('');
}

function quote(path: string): string {
  const escaped = path.replace(
    /["\\]|(?=\p{ASCII})\p{Cc}/gu,
    (character) => `\\${character.charCodeAt(0).toString(8).padStart(3, '0')}`,
  );
  return escaped === path ? path : `"${escaped}"`;
}
