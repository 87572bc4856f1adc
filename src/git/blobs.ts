import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import type { Socket } from 'node:net';
import { LIMITS } from '../model/limits.js';
import { cached } from '../text/collections.js';
import type { Repository } from './repository.js';

/** A blob's bytes, or the reason why they cannot be had. */
export type Blob = Buffer | { reason: string };

interface Batch {
  ids: readonly string[];
  /** How many of them have been handed over. */
  done: number;
  receive: (index: number, blob: Blob) => void;
  resolve: () => void;
  reject: (error: unknown) => void;
}

const ABSENT = { reason: 'its content is not in this clone' };
export const TOO_LARGE = { reason: `it is larger than ${LIMITS.fileBytes / 1024 / 1024} MB` };
const NEWLINE = 0x0a;
const IDLE_MILLISECONDS = 200;

const readers = new WeakMap<Repository, BlobReader>();

/** Reads blobs, and hands each over as it arrives so that none need be kept. */
export function readBlobs(
  repository: Repository,
  ids: readonly string[],
  receive: Batch['receive'],
): Promise<void> {
  if (ids.length === 0) return Promise.resolve();
  const reader = cached(readers, repository, () => new BlobReader(repository));
  return new Promise((resolve, reject) => {
    reader.add({ ids, done: 0, receive, resolve, reject });
  });
}

/** One `git cat-file` process for all the reads of a run, since starting one costs more than most reads. */
class BlobReader {
  private readonly batches: Batch[] = [];
  private child?: ChildProcessWithoutNullStreams;
  private idleTimer?: NodeJS.Timeout;
  private header = '';
  private body?: { size: number; seen: number; parts: Buffer[] };

  constructor(private readonly repository: Repository) {}

  add(batch: Batch): void {
    clearTimeout(this.idleTimer);
    this.batches.push(batch);
    this.request(batch);
  }

  private request({ ids, done }: Batch): void {
    this.child ??= this.start();
    keepAlive(this.child, true);
    this.child.stdin.write(`${ids.slice(done).join('\n')}\n`);
  }

  private start(): ChildProcessWithoutNullStreams {
    const child = this.repository.start(['cat-file', '--batch']);
    [this.header, this.body] = ['', undefined];
    child.stdout.on('data', (chunk: Buffer) => {
      for (let rest = chunk; rest.length > 0;) rest = this.consume(rest);
    });
    child.stderr.resume();
    child.on('error', (error) => {
      for (const { reject } of this.batches.splice(0)) reject(error);
    });
    child.on('close', () => {
      if (this.child !== child) return;
      this.child = undefined;
      // Git gives up at a blob that is corrupt or that a partial clone cannot fetch. Go on after it.
      this.deliver(ABSENT);
      for (const batch of this.batches) this.request(batch);
    });
    return child;
  }

  private consume(chunk: Buffer): Buffer {
    const { body } = this;
    if (!body) {
      const end = chunk.indexOf(NEWLINE);
      this.header += chunk.toString('latin1', 0, end < 0 ? chunk.length : end);
      if (end < 0) return Buffer.alloc(0);
      const size = /^\w+ \w+ (\d+)$/.exec(this.header)?.[1];
      this.header = '';
      if (size === undefined) this.deliver(ABSENT);
      else this.body = { size: Number(size), seen: 0, parts: [] };
      return chunk.subarray(end + 1);
    }
    // Git ends each body with a newline that is not part of it.
    const part = chunk.subarray(0, body.size + 1 - body.seen);
    const fits = body.size <= LIMITS.fileBytes;
    if (fits) body.parts.push(part);
    body.seen += part.length;
    if (body.seen > body.size) {
      this.body = undefined;
      this.deliver(fits ? Buffer.concat(body.parts, body.size) : TOO_LARGE);
    }
    return chunk.subarray(part.length);
  }

  private deliver(blob: Blob): void {
    const [batch] = this.batches;
    if (!batch) return;
    try {
      batch.receive(batch.done++, blob);
    } catch (error) {
      batch.reject(error);
    }
    if (batch.done < batch.ids.length) return;
    this.batches.shift()?.resolve();
    if (this.batches.length > 0 || !this.child) return;
    keepAlive(this.child, false);
    this.idleTimer = setTimeout(() => {
      this.child?.stdin.end();
      this.child = undefined;
    }, IDLE_MILLISECONDS).unref();
  }
}

/** An idle reader must not keep Node from exiting. Git then ends with its input. */
function keepAlive(child: ChildProcessWithoutNullStreams, isBusy: boolean): void {
  for (const handle of [child, ...([child.stdin, child.stdout, child.stderr] as unknown as Socket[])]) {
    if (isBusy) handle.ref();
    else handle.unref();
  }
}
