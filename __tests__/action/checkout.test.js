import { readFileSync } from 'node:fs';
import { checkOut, runAction } from '../support/action.js';
import { brief } from '../support/cli.js';
import { FINDING, HARMLESS, RENAME, withPull } from '../support/github/sample.js';
import { TOKEN } from '../support/github/server.js';
import { Repo, scratchDirectory } from '../support/repo.js';

test.each([
  ['a depth-1 checkout', ['--depth=1'], 'true'],
  ['a full clone', [], 'false'],
])('fetching changes nothing else in %s', async (_, depth, shallow) => {
  const { project, github, pull } = await withPull({ changes: [RENAME, HARMLESS] });
  const event = project.merge(pull, 'rebase');
  project.commit('main', { 'later.txt': 'later\n' });
  const checkout = checkOut(github, event.sha, depth).write({ 'README.md': 'Edited by an earlier step\n' });
  const state = () => [
    ...['index', 'HEAD', 'FETCH_HEAD', 'config'].map((name) => readFileSync(checkout.path(`.git/${name}`))),
    checkout.git('for-each-ref'),
    checkout.git('--no-optional-locks', 'status', '--porcelain'),
  ];
  const before = state();
  expect(brief((await runAction(project, event, { checkout })).report)).toEqual([FINDING]);
  expect(project.followUps).toHaveLength(1);
  expect(state()).toEqual(before);
  expect(checkout.git('rev-parse', '--is-shallow-repository')).toBe(shallow);
});

test.each([true, false])('a private repository is fetched with persist-credentials: %s', async (persist) => {
  const { project, github, pull } = await withPull();
  github.serverUrl = github.apiUrl;
  const event = project.merge(pull);
  const checkout = checkOut(github, event.sha);
  checkout.git('remote', 'set-url', 'origin', github.url);
  const temp = new Repo(scratchDirectory());
  if (persist) {
    temp.write({
      credentials: `[http "${github.serverUrl}/"]\nextraheader = AUTHORIZATION: ${github.gitAuthorization}\n`,
    });
    checkout.git('config', 'include.path', temp.path('credentials'));
  }
  const env = {
    GIT_TRACE: temp.path('trace'),
    GIT_CONFIG_COUNT: '1',
    GIT_CONFIG_KEY_0: 'gc.auto',
    GIT_CONFIG_VALUE_0: '0',
  };
  const { report, log } = await runAction(project, event, { checkout, env });
  expect(brief(report)).toEqual([FINDING]);
  expect(temp.read('trace')).toContain('git fetch');
  for (const secret of [TOKEN, github.gitAuthorization.slice('basic '.length)])
    expect(log + temp.read('trace') + checkout.read('.git/config')).not.toContain(secret);
});

test('working-directory and config say where to look', async () => {
  const files = { 'ci/drift.toml': 'fail_on = "high"\n' };
  const { project, github, pull } = await withPull({ files });
  const event = project.opened(pull);
  const checkout = checkOut(github, event.sha);
  const inputs = { 'working-directory': 'ci', config: 'drift.toml' };
  const { code, report } = await runAction(project, event, { checkout, inputs });
  expect([code, brief(report)]).toEqual([1, [FINDING]]);
});

describe('a run that cannot do its job fails with one line, and writes nothing', () => {
  const withoutOrigin = (github, event) => {
    const checkout = checkOut(github, event.sha);
    checkout.git('remote', 'set-url', 'origin', scratchDirectory());
    return { checkout };
  };
  test.each([
    [
      'no checkout',
      {},
      () => ({ checkout: new Repo(scratchDirectory()) }),
      /not in a git repository\. Run actions\/checkout/,
    ],
    [
      'a commit that cannot be fetched',
      {},
      withoutOrigin,
      /Cannot fetch commit \w{40} from origin: .*contents: read/,
    ],
    [
      'a bad config',
      { 'docs-drift-mapping.toml': 'fail_onn = "high"\n' },
      () => ({}),
      /docs-drift-mapping\.toml.*fail_on\b/,
    ],
    ['a missing config', {}, () => ({ inputs: { config: 'no.toml' } }), /no\.toml does not exist/],
    ['a bad threshold', {}, () => ({ inputs: { 'fail-on': 'hi' } }), /fail-on is "hi".*critical, high/],
    ['a bad switch', {}, () => ({ inputs: { comment: 'yes' } }), /comment is "yes".*true, false/],
    [
      'another event',
      {},
      () => ({ env: { GITHUB_EVENT_NAME: 'issues' } }),
      /"issues" has no change to check/,
    ],
  ])('%s', async (_, files, options, message) => {
    const { project, github, pull } = await withPull({ files });
    const event = project.merge(pull);
    const { code, log, commands, outputs } = await runAction(project, event, options(github, event));
    expect([code, outputs, github.writes]).toEqual([1, {}, []]);
    expect(commands).toEqual([expect.stringMatching(message)]);
    expect(log.split('\n').filter((line) => line && !line.startsWith('::'))).toEqual([]);
  });
});
