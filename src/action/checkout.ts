import { setTimeout as sleep } from 'node:timers/promises';
import { failureOf, type GitResult } from '../git/process.js';
import { Repository } from '../git/repository.js';
import { messageOf, UserError } from '../model/errors.js';

const FETCH_ATTEMPTS = 3;
const PAUSE_MILLISECONDS = 500;
const PASSING_FAILURE =
  /error: (429|5\d\d)|timed out|reset by peer|early EOF|Empty reply|resolve host|Failed to connect/;
const OBJECTS_ONLY = ['--no-tags', '--no-recurse-submodules', '--no-write-fetch-head', '--no-auto-gc'];

/** A clone that the job has made. Fetching adds objects to it, and changes no file, ref or index. */
export class Checkout {
  private constructor(readonly repository: Repository) {}

  /** `input` is the one that names the directory. */
  static async open(
    directory: string,
    serverUrl: string,
    token: string | undefined,
    input: string,
  ): Promise<Checkout> {
    const repository = await Repository.open(directory).catch((error: unknown) => {
      throw new UserError(`${messageOf(error)} Run actions/checkout first, or set ${input} to its path.`);
    });
    return new Checkout(repository.withEnvironment(await credentials(repository, serverUrl, token)));
  }

  /** Fetches a commit unless it is here. `depth` also brings ancestors that will be asked for next. */
  async require(commit: string, depth = 1): Promise<void> {
    demand(`commit ${commit}`, await this.fetch(commit, depth));
  }

  /** Fetches a commit with all its ancestors. */
  async requireHistory(commit: string): Promise<void> {
    await this.require(commit);
    if (await this.repository.isShallow())
      demand('the history', await this.download([commit], ['--unshallow']));
  }

  /** Fetches `count` more ancestors of commits that are here. False if there are no more to be had. */
  async deepen(commits: readonly string[], count: number): Promise<boolean> {
    const limit = count === Infinity ? '--unshallow' : `--deepen=${count}`;
    return (await this.repository.isShallow()) && (await this.download(commits, [limit])) === undefined;
  }

  /** The commit that a tag or a branch names at `origin`. */
  async remoteCommit(name: string): Promise<string | undefined> {
    const full = name.startsWith('refs/') ? [name] : [`refs/tags/${name}`, `refs/heads/${name}`];
    const refs = full.flatMap((ref) => [`${ref}^{}`, ref]);
    const { stdout } = await this.callOrigin(['ls-remote', 'origin', ...refs]);
    const listed = stdout.split('\n').map((line) => line.split('\t'));
    return refs.map((ref) => listed.find((entry) => entry[1] === ref)?.[0]).find(Boolean);
  }

  async canGet(commit: string): Promise<boolean> {
    return (await this.fetch(commit, 1)) === undefined;
  }

  async parents(commit: string, depth = 1): Promise<string[]> {
    await this.require(commit, depth);
    return this.repository.parents(commit);
  }

  async message(commit: string): Promise<string> {
    await this.require(commit);
    return this.repository.run(['log', '-1', '--encoding=UTF-8', '--format=%B', commit, '--']);
  }

  /** Returns why the commit cannot be had. */
  private async fetch(commit: string, depth: number): Promise<string | undefined> {
    const { repository } = this;
    if (!/^[\da-f]{40,64}$/.test(commit)) return 'that is not a commit id';
    if ((await repository.commit(commit)) !== null) return undefined;
    // A depth would make a full clone shallow.
    return this.download([commit], (await repository.isShallow()) ? [`--depth=${depth}`] : []);
  }

  private async download(commits: readonly string[], limit: string[]): Promise<string | undefined> {
    const result = await this.callOrigin([
      'fetch',
      '--quiet',
      ...OBJECTS_ONLY,
      ...limit,
      'origin',
      ...commits,
    ]);
    return result.code === 0 ? undefined : failureOf(result);
  }

  private async callOrigin(args: string[]): Promise<GitResult> {
    for (let attempt = 1; ; attempt++) {
      const result = await this.repository.attempt(args);
      if (result.code === 0 || attempt === FETCH_ATTEMPTS || !PASSING_FAILURE.test(result.stderr))
        return result;
      await sleep(PAUSE_MILLISECONDS * attempt ** 2);
    }
  }
}

function demand(what: string, failure: string | undefined): void {
  if (failure === undefined) return;
  throw new UserError(
    `Cannot fetch ${what} from origin: ${failure}. Check that the checkout is of this repository and that the job has "contents: read".`,
  );
}

/** Git settings that send the token to this server and no other, in the environment so that no argument shows it. */
async function credentials(
  repository: Repository,
  serverUrl: string,
  token: string | undefined,
): Promise<NodeJS.ProcessEnv> {
  // GitHub refuses a request with two Authorization headers, and actions/checkout usually leaves one.
  const persisted = await repository.ask(['config', '--get-urlmatch', 'http.extraheader', `${serverUrl}/`]);
  if (token === undefined || /^authorization:/im.test(persisted ?? '')) return {};
  const index = Number(process.env.GIT_CONFIG_COUNT ?? 0);
  return {
    GIT_CONFIG_COUNT: String(index + 1),
    [`GIT_CONFIG_KEY_${index}`]: `http.${serverUrl}/.extraheader`,
    [`GIT_CONFIG_VALUE_${index}`]: `AUTHORIZATION: basic ${btoa(`x-access-token:${token}`)}`,
  };
}
