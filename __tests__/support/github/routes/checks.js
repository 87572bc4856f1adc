import { demand, found, HttpError } from '../errors.js';

const scope = 'checks';
const runOf = (github, params) =>
  found(github.checkRuns.find(({ id }) => id === Number(params.check_run_id)));
const shown = (run) => ({ ...run, output: { ...run.output, annotations_count: run.annotations.length } });

function applyOutput(run, { annotations = [], ...output }) {
  demand(Buffer.byteLength(output.summary) <= 65_535, 'summary exceeds a maximum bytesize of 65535');
  demand(annotations.length <= 50, 'No more than 50 annotations are allowed');
  for (const { title = '', message, start_line, end_line, start_column } of annotations) {
    demand(title.length <= 255 && Buffer.byteLength(message) <= 65_536, 'An annotation is too long');
    demand(start_line === end_line || start_column === undefined, 'Columns need a single line');
  }
  return Object.assign(run, { output, annotations: [...run.annotations, ...annotations] });
}

export const checks = {
  'checks/create': {
    scope,
    handle(github, { body }) {
      if (github.viewer.type !== 'Bot') throw new HttpError(403, 'You must authenticate via a GitHub App.');
      demand(github.resolve(body.head_sha), `No commit found for SHA: ${body.head_sha}`);
      github.checkRuns.push(applyOutput({ ...body, id: github.nextId(), annotations: [] }, body.output));
      return shown(github.checkRuns.at(-1));
    },
  },
  'checks/update': {
    scope,
    handle: (github, { params, body }) => shown(applyOutput(runOf(github, params), body.output)),
  },
  'checks/get': { scope, handle: (github, { params }) => shown(runOf(github, params)) },
  'checks/list-for-ref': {
    scope,
    handle(github, { params }) {
      const runs = github.checkRuns.filter(({ head_sha }) => head_sha === params.ref);
      return { total_count: runs.length, check_runs: runs.map(shown) };
    },
  },
};
