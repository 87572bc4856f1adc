import { demand, demandBodyFits, found, HttpError } from '../errors.js';
import { commitsBetween } from './git.js';

const scope = 'pull-requests';
export const pullOf = (github, params) =>
  found(github.pulls.find(({ number }) => number === Number(params.pull_number)));
/** Lists leave out some fields, and `landed` is the stand-in's own record of the commits that a merge made. */
const listed = (pull) => ({ ...pull, commits: undefined, merged: undefined, landed: undefined });

export function addPull(
  github,
  { head, base, title, body = null, user = github.viewer, labels = [], fork = false, association = 'MEMBER' },
) {
  const side = (ref, full_name) => ({ ref, sha: github.resolve(`refs/heads/${ref}`), repo: { full_name } });
  const number = github.nextNumber();
  const pull = {
    ...{
      number,
      title,
      body,
      user,
      author_association: association,
      state: 'open',
      merged: false,
      merged_at: null,
      merge_commit_sha: null,
      landed: [],
    },
    html_url: `${github.url}/pull/${number}`,
    labels: labels.map((name) => ({ name })),
    head: side(head, fork ? 'contributor/widget' : github.repository),
    base: side(base, github.repository),
  };
  demand(pull.head.sha && pull.base.sha, 'Validation Failed: the head or the base is invalid');
  pull.commits = commitsBetween(github, pull.base.sha, pull.head.sha).length;
  demand(pull.commits > 0, `No commits between ${base} and ${head}`);
  github.pulls.push(pull);
  return pull;
}

export const pulls = {
  'pulls/get': { scope, handle: (github, { params }) => pullOf(github, params) },
  'pulls/list': {
    scope,
    handle: (github, { query: { state = 'open', head } }) =>
      github.pulls
        .filter((pull) => state === 'all' || pull.state === state)
        .filter((pull) => !head || head === `${pull.head.repo.full_name.split('/')[0]}:${pull.head.ref}`)
        .map(listed)
        .reverse(),
  },
  'pulls/list-commits': {
    scope,
    handle(github, { params }) {
      const { base, head } = pullOf(github, params);
      return commitsBetween(github, base.sha, head.sha);
    },
  },
  'repos/list-pull-requests-associated-with-commit': {
    scope,
    handle: (github, { params }) =>
      github.pulls.filter(({ landed }) => landed.includes(params.commit_sha)).map(listed),
  },
  'pulls/create': {
    scope,
    handle(github, { body }) {
      if (!github.mayCreatePulls)
        throw new HttpError(403, 'GitHub Actions is not permitted to create or approve pull requests.');
      demandBodyFits(body.body);
      const isTaken = github.pulls.some(({ state, head }) => state === 'open' && head.ref === body.head);
      demand(!isTaken, `A pull request already exists for ${body.head}.`);
      return addPull(github, body);
    },
  },
  'pulls/update': {
    scope,
    handle(github, { params, body }) {
      demandBodyFits(body.body);
      return Object.assign(pullOf(github, params), body);
    },
  },
};
