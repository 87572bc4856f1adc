import { createHash } from 'node:crypto';
import { VERSION } from '../model/version.js';
import { hashOf } from '../text/hash.js';

/** The `index`th of `count` shares of an audit, counting from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** By the path alone, so that every file is in exactly one shard and stays there as others come and go. */
export function isInShard(path: string, { index, count }: Shard): boolean {
  return createHash('sha256').update(path).digest().readUInt32BE() % count === index - 1;
}

/** Equal for shards that can be merged: they ran the same release on the same inputs. */
export function fingerprintOf(inputs: object): string {
  const json = JSON.stringify([VERSION, inputs], (_, value: unknown) =>
    value instanceof RegExp ? String(value) : value,
  );
  return hashOf(json, 16);
}
