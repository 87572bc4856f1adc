import { runAction } from '../support/action.js';
import { brief, lines } from '../support/cli.js';
import { Project } from '../support/github/project.js';
import {
  FILES,
  FINDING,
  HARMLESS,
  MENDED,
  OTHER_FINDING,
  OTHER_RENAME,
  RENAME,
} from '../support/github/sample.js';

const BRANCH = 'docs/maintenance';
const CURSOR = '.doc-review-cursor';
const cli = (...flags) => ({
  'app/cli.py': lines(
    'import argparse',
    'parser = argparse.ArgumentParser()',
    ...flags.map((flag) => `parser.add_argument("${flag}")`),
  ),
});

async function start(...changes) {
  const project = await Project.create({ ...FILES, ...cli('--old') });
  project.commit('main', ...changes);
  const run = (inputs, event = project.scheduled()) => runAction(project, event, { inputs });
  const changed = () => project.diff(BRANCH, '--name-only').split('\n');
  return { project, github: project.github, run, changed };
}

test('one pull request is kept up to date from a depth-1 checkout, and merging it calls for no other', async () => {
  const { project, github, run, changed } = await start(RENAME, HARMLESS);
  const old = project.scheduled();
  const { code, report, outputs } = await run({ 'fail-on': 'low' });
  const [pull] = project.followUps;
  expect([code, brief(report), outputs['follow-up-pr-url']]).toEqual([0, [FINDING], pull.html_url]);
  expect(changed()).toEqual([CURSOR, 'README.md']);

  const tip = project.commit('main', OTHER_RENAME, [cli('--old', '--new'), 'Tweak']);
  await run({}, { ...old, name: 'workflow_dispatch', payload: { ref: 'refs/heads/main' } });
  expect(changed()).toEqual([CURSOR, 'CONTRIBUTING.md', 'README.md']);
  expect(github.bare.git('show', `${BRANCH}:${CURSOR}`)).toBe(tip);
  expect(pull.body.split('\n')[0]).toBe(`<!-- docs-drift:maintenance v1 ${tip} -->`);

  const push = project.pushed('main', () => project.merge(pull));
  await run({}, push);
  project.commit('main', HARMLESS, [{ 'app/util.py': 'x = 1\n' }, 'chore: tidy']);
  expect((await run()).summary).toContain('No maintenance pull request');
  expect(project.followUps).toEqual([pull]);
});

test('the description sorts commits by their diffs and titles, and lists those that no doc mentions', async () => {
  const { project, run, changed } = await start(
    [cli('--old', '--fast'), 'Tweak the parser'],
    [cli('--old', '--fast', '--quiet'), 'Another option'],
    [{ 'docs/guide.md': '# Guide\n\nPass `--quiet`.\n' }, 'feat: explain quiet'],
    [cli('--fast', '--quiet'), 'chore: tidy @everyone'],
    [{ 'app/util.py': 'x = 1\n' }, 'fix: a slip'],
    [{ 'app/util.py': 'x = 2\n' }, 'feat(core): telepathy'],
    [{ 'app/util.py': 'x = 3\n' }, 'fix: be strict\n\nBREAKING CHANGE: it throws'],
    [
      { 'lint.config.js': 'export default { rules: process.env.RULES };\n', 'mkdocs.yml': 'a: 1\n' },
      'Add a linter',
    ],
    [{ 'tests/test_cli.py': 'x = 1\n' }, 'Add checks'],
    [{ 'tool/cli.py': { from: 'app/cli.py' }, 'tool/util.py': { from: 'app/util.py' } }, 'Shuffle'],
  );
  await run();
  expect(changed()).toEqual([CURSOR]);
  const text = project.followUps[0].body.replace(/\[`\w{7}`\]\(\S+\) |\u200B/g, '');
  expect(text.match(/^(###|-) .*/gm)).toEqual([
    '### Follow-ups: no doc mentions these',
    '- [ ] Shuffle: moves `app/` to `tool/`',
    '- [ ] fix: be strict',
    '- [ ] feat(core): telepathy',
    '- [ ] chore: tidy @everyone: removes `--old`',
    '- [ ] Tweak the parser: adds `--fast`',
    '### Breaking changes',
    '- fix: be strict',
    '- chore: tidy @everyone: removes `--old`',
    '### Features',
    '- feat(core): telepathy',
    '- Another option: adds `--quiet`',
    '- Tweak the parser: adds `--fast`',
    '### Structural changes',
    '- Shuffle: moves `app/` to `tool/`',
  ]);
  expect(project.followUps[0].body).not.toContain('@everyone');
});

test('one that a person closed comes back only with something new, though they had committed to it', async () => {
  const { project, run, changed } = await start(RENAME, [cli('--old', '--new'), 'Tweak']);
  await run();
  project.extend(project.followUps[0], HARMLESS);
  project.followUps[0].state = 'closed';
  expect((await run()).summary).toMatch(/Not proposed again: 1 edit[^]*No maintenance pull request/);
  project.commit('main', OTHER_RENAME);
  await run();
  expect([project.followUps.length, changed()]).toEqual([2, [CURSOR, 'CONTRIBUTING.md']]);
});

test('it is closed once nothing is left, and a cursor that names no commit is reported and replaced', async () => {
  const { project, run, changed } = await start(RENAME);
  await run();
  project.commit('main', MENDED);
  await run();
  project.commit('main', { [CURSOR]: 'last Tuesday\n' });
  expect((await run()).summary).toContain('.doc-review-cursor names no commit');
  expect([project.followUps.map(({ state }) => state), changed()]).toEqual([['closed', 'open'], [CURSOR]]);
});

test('an audit files a task once, and only an audit closes it', async () => {
  const { project, github, run } = await start({ 'docs/guide.md': null });
  for (const _ of [1, 2]) {
    await run({ tasks: 'github' });
    project.commit('main', { 'notes.txt': String(_) });
  }
  expect(github.issues).toMatchObject([
    { body: expect.stringMatching(/Broken by [^]*-How to use a widget/) },
  ]);
  expect(github.issues[0].body.match(/^## /gm)).toHaveLength(1);
  await run({ tasks: 'github' }, project.merge(project.open([{ 'README.md': '# Widget\n' }])));
  expect(github.issues[0].state).toBe('open');
  await run({ tasks: 'github' });
  expect(github.issues[0].state).toBe('closed');
});

test('mode checks since the last review on a schedule, and audits an open pull request', async () => {
  const { project, github, run } = await start(RENAME);
  project.commit('main', { [CURSOR]: github.resolve('main') }, OTHER_RENAME);
  expect(brief((await run({ mode: 'check' })).report)).toEqual([OTHER_FINDING]);
  const audit = await run({ mode: 'audit', 'fail-on': 'high' }, project.opened(project.open([HARMLESS])));
  expect([audit.code, brief(audit.report), github.comments.length]).toEqual([1, [OTHER_FINDING, FINDING], 1]);
  expect(project.followUps).toEqual([]);
});

test('an audit says how long ago a doc was broken', async () => {
  const { project, run } = await start(RENAME);
  const { log, summary } = await run();
  for (const text of [log, summary, project.followUps[0].body]) expect(text).toMatch(/just now|minutes? ago/);
});
