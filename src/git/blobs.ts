import { LIMITS } from '../model/limits.js';
import type { Repository } from './repository.js';

/** A blob's bytes, or the reason why they cannot be had. */
export type Blob = Buffer | { reason: string };

const ABSENT = { reason: 'its content is not in this clone' };
export const TOO_LARGE = { reason: `it is larger than ${LIMITS.fileBytes / 1024 / 1024} MB` };
const NEWLINE = 0x0a;

/** Reads blobs with one git process, and hands each over as it arrives so that none need be kept. */
export async function readBlobs(
  repository: Repository,
  ids: readonly string[],
  receive: (index: number, blob: Blob) => void,
): Promise<void> {
  if (ids.length === 0) return;
  let index = 0;
  let header = '';
  let body: { size: number; seen: number; parts: Buffer[] } | undefined;

  function consume(chunk: Buffer): Buffer {
    if (!body) {
      const end = chunk.indexOf(NEWLINE);
      header += chunk.toString('latin1', 0, end < 0 ? chunk.length : end);
      if (end < 0) return Buffer.alloc(0);
      const size = /^\w+ \w+ (\d+)$/.exec(header)?.[1];
      header = '';
      if (size === undefined) receive(index++, ABSENT);
      else body = { size: Number(size), seen: 0, parts: [] };
      return chunk.subarray(end + 1);
    }
    // Git ends each body with a newline that is not part of it.
    const part = chunk.subarray(0, body.size + 1 - body.seen);
    const fits = body.size <= LIMITS.fileBytes;
    if (fits) body.parts.push(part);
    body.seen += part.length;
    if (body.seen > body.size) {
      receive(index++, fits ? Buffer.concat(body.parts, body.size) : TOO_LARGE);
      body = undefined;
    }
    return chunk.subarray(part.length);
  }

  await repository.attempt(['cat-file', '--batch', '--buffer'], {
    input: `${ids.join('\n')}\n`,
    onOutput: (chunk) => {
      for (let rest = chunk; rest.length > 0;) rest = consume(rest);
    },
  });
  if (index === ids.length) return;

  // Git gives up at a blob that is corrupt or that a partial clone cannot fetch. Go on after it.
  receive(index, ABSENT);
  const next = index + 1;
  await readBlobs(repository, ids.slice(next), (offset, blob) => {
    receive(next + offset, blob);
  });
}
