import { demandBodyFits, found } from '../errors.js';

const scope = 'pull-requests';
const commentOf = (github, params) =>
  found(github.comments.find(({ id }) => id === Number(params.comment_id)));

export function addComment(github, number, body, user = github.viewer) {
  demandBodyFits(body);
  github.comments.push({ id: github.nextId(), number, body, user });
  return github.comments.at(-1);
}

export const comments = {
  'issues/list-comments': {
    scope,
    handle: (github, { params }) =>
      github.comments.filter(({ number }) => number === Number(params.issue_number)),
  },
  'issues/create-comment': {
    scope,
    handle: (github, { params, body }) => addComment(github, Number(params.issue_number), body.body),
  },
  'issues/update-comment': {
    scope,
    handle(github, { params, body }) {
      demandBodyFits(body.body);
      return Object.assign(commentOf(github, params), body);
    },
  },
  'issues/delete-comment': {
    scope,
    handle(github, { params }) {
      github.comments.splice(github.comments.indexOf(commentOf(github, params)), 1);
    },
  },
};
