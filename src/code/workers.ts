import { availableParallelism } from 'node:os';
import { parentPort, Worker } from 'node:worker_threads';
import { assetPath } from '../assets.js';
import { messageOf, UnreadableError } from '../model/errors.js';
import type { FileFact } from '../model/fact.js';
import { readFacts } from './read.js';

interface Job {
  id: number;
  path: string;
  text: string;
}

type Reply = { id: number } & ({ facts: FileFact[] } | { error: string; isUnreadable: boolean });

const MAX_WORKERS = 3;
/** Starting a thread costs more than parsing this many characters. */
const WORTH_A_THREAD = 200_000;

const pool: FactWorker[] = [];
let charactersRead = 0;

/** As `readFacts`, on another thread once there is enough work, so that this one can read pages meanwhile. */
export function readFactsInBackground(path: string, text: string): Promise<FileFact[]> {
  const size = Math.min(MAX_WORKERS, availableParallelism() - 1);
  charactersRead += text.length;
  if (size === 0 || charactersRead < WORTH_A_THREAD) return readFacts(path, text);
  if (pool.length < size && pool.every(({ load }) => load > 0)) pool.push(new FactWorker());
  return pool.reduce((least, worker) => (worker.load < least.load ? worker : least)).read(path, text);
}

/** The other end: what `dist/worker.js` runs. */
export function serveFacts(): void {
  parentPort?.on('message', ({ id, path, text }: Job) => {
    void readFacts(path, text)
      .then(
        (facts): Reply => ({ id, facts }),
        (error: unknown): Reply => ({
          id,
          error: messageOf(error),
          isUnreadable: error instanceof UnreadableError,
        }),
      )
      .then((reply) => parentPort?.postMessage(reply));
  });
}

class FactWorker {
  private readonly thread = new Worker(assetPath('worker.js'), { execArgv: [] });
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private nextId = 0;

  constructor() {
    this.thread.on('message', (reply: Reply) => {
      this.waiting.get(reply.id)?.(reply);
    });
    this.thread.on('error', (error) => {
      pool.splice(pool.indexOf(this), 1);
      for (const [id, settle] of this.waiting) settle({ id, error: messageOf(error), isUnreadable: false });
    });
  }

  get load(): number {
    return this.waiting.size;
  }

  read(path: string, text: string): Promise<FileFact[]> {
    const id = this.nextId++;
    this.thread.ref();
    this.thread.postMessage({ id, path, text } satisfies Job);
    return new Promise((resolve, reject) => {
      this.waiting.set(id, (reply) => {
        this.waiting.delete(id);
        // An idle thread must not keep the process alive.
        if (this.load === 0) this.thread.unref();
        if ('facts' in reply) resolve(reply.facts);
        else reject(reply.isUnreadable ? new UnreadableError(reply.error) : new Error(reply.error));
      });
    });
  }
}
