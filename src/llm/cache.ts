import { mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { replaceFile } from '../fix/write.js';
import { hashOf } from '../text/hash.js';

/** The model's raw answers, by a hash of the request. Losing one costs a request and no more, so no failure here is an error. */
export class AnswerCache {
  constructor(private readonly directory: string) {}

  read(request: object): Promise<string> {
    return readFile(this.fileFor(request), 'utf8').catch(() => '');
  }

  async write(request: object, answer: string): Promise<void> {
    await mkdir(this.directory, { recursive: true })
      .then(() => replaceFile(this.fileFor(request), answer))
      .catch(() => undefined);
  }

  private fileFor(request: object): string {
    return join(this.directory, `${hashOf(JSON.stringify(request))}.json`);
  }
}
