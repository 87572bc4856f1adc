import { runAction } from '../support/action.js';
import { lines } from '../support/cli.js';
import { HARMLESS, OTHER_RENAME, RENAME, withPull } from '../support/github/sample.js';

const FILLER = Array.from({ length: 10 }, (_, index) => `- Point ${index}`);
const page = (last) =>
  lines(
    '# Widget',
    '',
    '[Far](docs/guide.md)',
    '',
    ...FILLER,
    '',
    '[A](docs/guide.md) and [B](docs/style.md)',
    last,
  );
const options = {
  files: { 'README.md': page('Old.') },
  changes: [{ ...RENAME, ...OTHER_RENAME, 'README.md': page('New.') }],
};

test('the fixes inside the diff are offered once, a line at a time, at the head’s own line numbers', async () => {
  const { project, github, pull } = await withPull(options);
  project.commit('main', { 'README.md': `Two more lines.\n\n${page('Old.')}` });
  github.inject('pulls/create-review', { drop: true, tookEffect: true });
  const { commands } = await runAction(project, project.opened(pull));
  expect(commands).toEqual([]);
  expect(github.reviews).toMatchObject([{ commit_id: pull.head.sha }]);
  project.extend(pull, HARMLESS);
  await runAction(project, project.opened(pull, 'synchronize'));
  expect(github.reviewComments).toMatchObject([{ path: 'README.md', line: 16, side: 'RIGHT' }]);
  expect(github.reviewComments[0].body).toMatch(
    /^<!-- docs-drift:suggestion v1 \w{12} -->\n[^]*\n```suggestion\n\[A\]\(docs\/manual.md\) and \[B\]\(docs\/house-style.md\)\n```$/,
  );
});

test('none is offered when turned off, by a stale run, or after the merge', async () => {
  const { project, github, pull } = await withPull(options);
  const event = project.opened(pull);
  await runAction(project, event, { inputs: { suggestions: 'false' } });
  project.extend(pull, HARMLESS);
  await runAction(project, event);
  await runAction(project, project.merge(pull));
  expect(github.reviews).toEqual([]);
});

test('two racing runs leave one', async () => {
  const { project, github, pull } = await withPull(options);
  const event = project.opened(pull);
  github.race('pulls/create-review');
  await Promise.all([runAction(project, event), runAction(project, event)]);
  expect(github.reviewComments).toHaveLength(1);
});
