import { HttpError } from '../errors.js';

export const identity = {
  'users/get-authenticated': {
    handle({ viewer }) {
      if (viewer.type === 'Bot') throw new HttpError(403, 'Resource not accessible by integration');
      return viewer;
    },
  },
  graphql: { handle: ({ viewer }) => ({ data: { viewer: { login: viewer.login } } }) },
};
