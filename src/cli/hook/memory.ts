import { mkdir, readFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import * as v from 'valibot';
import { fingerprintOf } from '../../engine/fingerprint.js';
import { replaceFile } from '../../fix/write.js';
import type { Repository } from '../../git/repository.js';

const MAX_RESULTS = 20;
const resultsSchema = v.array(v.object({ key: v.string(), drift: v.nullable(v.string()) }));
type Result = v.InferOutput<typeof resultsSchema>[number];

/** The latest results for one working tree. Losing them costs only a second check, so nothing here fails. */
export class Memory {
  private readonly file: string;
  private readonly key: string;

  /** `inputs` is everything that the result depends on. */
  constructor({ gitDirectory }: Repository, inputs: unknown) {
    this.file = join(gitDirectory, 'docs-drift', 'hook-results.json');
    this.key = fingerprintOf(inputs);
  }

  /** The report of the drift, null if there was none, and undefined if these inputs are new. */
  async recall(): Promise<Result['drift'] | undefined> {
    return (await this.read()).find(({ key }) => key === this.key)?.drift;
  }

  async keep(drift: Result['drift']): Promise<void> {
    const results = [{ key: this.key, drift }, ...(await this.read())].slice(0, MAX_RESULTS);
    await mkdir(dirname(this.file), { recursive: true })
      .then(() => replaceFile(this.file, JSON.stringify(results)))
      .catch(() => undefined);
  }

  private read(): Promise<Result[]> {
    return readFile(this.file, 'utf8')
      .then((text) => v.parse(resultsSchema, JSON.parse(text)))
      .catch(() => []);
  }
}
