import { createHash } from 'node:crypto';

/** The `index`th of `count` shares of an audit, counting from 1. */
export interface Shard {
  index: number;
  count: number;
}

/** By the path alone, so that every file is in exactly one shard and stays there as others come and go. */
export function isInShard(path: string, { index, count }: Shard): boolean {
  return createHash('sha256').update(path).digest().readUInt32BE() % count === index - 1;
}
