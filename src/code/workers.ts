import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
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

interface Task extends Omit<Job, 'id'> {
  resolve: (facts: Promise<FileFact[]>) => void;
}

type Reply = { id: number } & ({ facts: FileFact[] } | { error: string; isUnreadable: boolean });

const MAX_WORKERS = 3;
/** Starting a thread costs more than parsing this many characters. */
const WORTH_A_THREAD = 200_000;
/** A thread is handed this many characters ahead, which lasts it while this one is busy. */
const MAX_BACKLOG = 600_000;

const pool: FactWorker[] = [];
/** What no thread has been handed yet, oldest first. */
const queue: Task[] = [];
let charactersRead = 0;
let isHelping = false;

/** As `readFacts`, on another thread once there is enough work, so that this one can read pages meanwhile. */
export function readFactsInBackground(path: string, text: string): Promise<FileFact[]> {
  const size = Math.min(MAX_WORKERS, availableParallelism() - 1);
  charactersRead += text.length;
  if (size === 0 || charactersRead < WORTH_A_THREAD) return readFacts(path, text);
  if (pool.length < size && pool.every(({ backlog }) => backlog > 0)) pool.push(new FactWorker());
  return new Promise((resolve) => {
    queue.push({ path, text, resolve });
    handOut();
    void help();
  });
}

function handOut(): void {
  for (;;) {
    const [worker] = pool.toSorted((a, b) => a.backlog - b.backlog);
    if (!worker || worker.backlog >= MAX_BACKLOG) return;
    const task = queue.shift();
    if (!task) return;
    task.resolve(worker.read(task.path, task.text).finally(handOut));
  }
}

/** While the others are behind, this thread parses too. It takes the newest file, which it is likely waiting for. */
async function help(): Promise<void> {
  if (isHelping) return;
  isHelping = true;
  while (queue.length > 0) {
    await setImmediate();
    const task = queue.pop();
    task?.resolve(readFacts(task.path, task.text));
  }
  isHelping = false;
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
  /** The characters that it has yet to parse. */
  backlog = 0;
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

  read(path: string, text: string): Promise<FileFact[]> {
    const id = this.nextId++;
    this.backlog += text.length;
    this.thread.ref();
    this.thread.postMessage({ id, path, text } satisfies Job);
    return new Promise((resolve, reject) => {
      this.waiting.set(id, (reply) => {
        this.waiting.delete(id);
        this.backlog -= text.length;
        // An idle thread must not keep the process alive.
        if (this.waiting.size === 0) this.thread.unref();
        if ('facts' in reply) resolve(reply.facts);
        else reject(reply.isUnreadable ? new UnreadableError(reply.error) : new Error(reply.error));
      });
    });
  }
}
