import { chmodSync, readdirSync, renameSync, symlinkSync } from 'node:fs';
import { replaceFile } from '../../src/fix/write.ts';
import { brief, changed, cli, LAST_COMMIT, report } from '../support/cli.js';
import { Repo, scratchDirectory } from '../support/repo.js';

const TARGET = '# Target\n\nInstall the package, then call it.\n';
const FIX = [...LAST_COMMIT, '--fix'];
const drifted = () =>
  changed({ 'docs/a.md': TARGET, 'docs/page.md': '[a](a.md)\n' }, { 'docs/b.md': { from: 'docs/a.md' } });

test('a fix is not written through a linked folder', async () => {
  const [repo, outside] = [drifted(), new Repo(scratchDirectory())];
  renameSync(repo.path('docs'), outside.path('docs'));
  symlinkSync(outside.path('docs'), repo.path('docs'), 'junction');
  expect((await report(repo, FIX)).incomplete).toEqual([
    { path: 'docs/page.md', reason: expect.stringContaining('not a regular file') },
  ]);
  expect(outside.read('docs/page.md')).toBe('[a](a.md)\n');
});

test('a file that changed since it was read is kept, with nothing left beside it', async () => {
  const folder = new Repo(scratchDirectory()).write({ 'a.md': 'newer' });
  await expect(replaceFile(folder.path('a.md'), 'fixed', Buffer.from('older'))).rejects.toThrow('it changed');
  expect([folder.read('a.md'), readdirSync(folder.directory)]).toEqual(['newer', ['a.md']]);
});

test('a read-only file is not replaced', async () => {
  const repo = drifted();
  chmodSync(repo.path('docs/page.md'), 0o444);
  expect((await report(repo, FIX)).incomplete).toEqual([
    { path: 'docs/page.md', reason: 'not fixed: it is read-only' },
  ]);
  expect(repo.read('docs/page.md')).toBe('[a](a.md)\n');
});

test.each([
  ['check', '--range=--output=made..HEAD'],
  ['check', '--range=HEAD..--output=made'],
  ['check', '--since=--output=made'],
  ['check', '--config=--output=made'],
  ['audit', '--ref=--output=made'],
  ['audit', '--', '--output=made'],
])('%s %s is no option to git', async (...args) => {
  const repo = drifted();
  expect(await cli(repo, args)).toMatchObject({ code: 2, stderr: expect.stringContaining('--output=made') });
  expect(repo.git('status', '--porcelain')).toBe('');
});

test('files whose names start with a dash are checked and fixed', async () => {
  const repo = Repo.create({ '-a.md': TARGET, '--all.md': '[a](-a.md)\n' });
  repo.write({ '-b.md': { from: '-a.md' } });
  const expected = ['link --all.md:1 -a.md → -b.md'];
  expect(brief(await report(repo, ['check']))).toEqual(expected);
  repo.commit();
  expect(brief(await report(repo, ['audit', './--all.md']))).toEqual(expected);
  await cli(repo, FIX);
  expect(repo.read('--all.md')).toBe('[a](-b.md)\n');
});
