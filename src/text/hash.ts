import { createHash } from 'node:crypto';

/** The first hex digits of a text's SHA-256. Stored ids and markers are made with it, so it must not change. */
export function hashOf(text: string, digits = 64): string {
  return createHash('sha256').update(text).digest('hex').slice(0, digits);
}
