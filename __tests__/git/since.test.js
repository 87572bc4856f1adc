import { Repository } from '../../src/git/repository.js';
import { resolveSince } from '../../src/git/since.js';
import { Repo } from '../support/repo.js';

const NOW = new Date('2026-06-30T12:00:00Z');
const DAYS = ['2026-01-10', '2026-04-10', '2026-06-10', '2026-06-25'];

function history() {
  const repo = Repo.create();
  const commits = DAYS.map((day) => repo.commit({}, day, `${day}T12:00:00Z`));
  const since = async (when, clone = repo) =>
    commits.indexOf(
      await resolveSince(await Repository.open(clone.directory), when, clone.git('rev-parse', 'HEAD'), NOW),
    );
  return { repo, commits, since };
}

test('a revision, a date or a phrase gives the last commit before it', async () => {
  const { since } = history();
  const expected = {
    'HEAD~2': 1,
    '2026-06-01': 1,
    '2026-06-10T13:00:00Z': 2,
    '2026-06-10 13:00 +02:00': 1,
    '2 weeks ago': 2,
    '3.Months.ago': 0,
    'a month ago': 1,
    yesterday: 3,
    'last week': 2,
    '100 years ago': 0,
    'last-review': 1,
  };
  const found = {};
  for (const when of Object.keys(expected)) found[when] = await since(when);
  expect(found).toEqual(expected);
});

test('nonsense, the future and a history that is too short are errors', async () => {
  const { repo, since } = history();
  for (const when of ['', 'mian', 'two fortnights', '2026-02-30', '2026-06-01T25:00', '--all', '5'])
    await expect(since(when)).rejects.toThrow(`"${when}" is not a revision, a date`);
  await expect(since('2027-01-01')).rejects.toThrow('is in the future');
  await expect(since('2 weeks ago', repo.clone('--depth=1'))).rejects.toThrow(
    /does not go back.*--unshallow/,
  );
});

test('the cursor is read as people save it, and one that names no commit says so', async () => {
  const { repo, commits, since } = history();
  const id = commits[2];
  const withCursor = (content) => {
    repo.commit({ '.doc-review-cursor': content });
    return since('last-review');
  };
  for (const content of [
    id,
    `\uFEFF  ${id.toUpperCase()}\r\n`,
    `# Reviewed\n\n${id.slice(0, 7)} # June\n`,
    Buffer.from(`\uFEFF${id}\r\n`, 'utf16le'),
  ])
    expect(await withCursor(content)).toBe(2);
  for (const content of ['', '# Nothing\n', 'main\n', 'f'.repeat(40), '<<<<<<< HEAD\n'])
    await expect(withCursor(content)).rejects.toThrow('.doc-review-cursor names no commit');
});
