import { Ledger } from '../model/ledger.js';
import { FileTree } from './file-tree.js';
import { atCommit, Snapshot } from './snapshot.js';

/** A page, and some text that it has. */
interface Writing {
  path: string;
  text: string;
}

/** What a file said when a page last gained or lost a text. Undefined where this clone cannot tell. */
export async function textWhenWritten(
  { repository, commit }: Snapshot,
  writing: Writing,
  path: string,
): Promise<string | undefined> {
  if (commit === null) return undefined;
  const search = ['log', '-1', '--first-parent', '-m', '-s', '--format=%H', '--no-textconv', '--no-follow'];
  const { code, stdout } = await repository.attempt(
    [...search, `-S${writing.text}`, commit, '--', `:(literal)${writing.path}`],
    // A partial clone would fetch every version of the page, one at a time.
    { env: { GIT_NO_LAZY_FETCH: '1' } },
  );
  const written = code === 0 ? stdout.trim() : '';
  if (written === '') return undefined;
  const files = new FileTree(new Map([[path, { mode: '100644', id: `${written}:${path}` }]]));
  return new Snapshot(repository, atCommit(written), files, new Ledger()).text(path);
}
