import { cli, lines, parseReport } from '../support/cli.js';
import { Repo, scratchDirectory } from '../support/repo.js';

let repo, out;
const audit = async (...args) => (await cli(repo, ['audit', '--format', 'json', ...args])).stdout;
const merge = (...args) => cli(out, ['merge', ...args]);
const SHARDS = ['2.json', '3.json', '1.json'];

async function writeShards() {
  for (const index of [1, 2, 3]) out.write({ [`${index}.json`]: await audit('--shard', `${index}/3`) });
}

beforeEach(() => {
  out = new Repo(scratchDirectory());
  repo = Repo.create({
    ...Object.fromEntries(
      [...'abcdefg'].map((name) => [`docs/${name}.md`, `[x](old.md) [y](no-${name}.md)\n`]),
    ),
    ...Object.fromEntries(
      [1, 2, 3].map((n) => [`adr/000${n}-x.md`, `# ADR-00${n}: X\n\nStatus: accepted\n`]),
    ),
    'docs/old.md': '# Old\n\nSome words.\n',
    'docs/unread.md': Buffer.from([0xff, 0xfe, 0x41]),
    'app.py': '# See ADR-001, ADR-002 and ADR-009.\n',
    '.docs-drift-baseline': lines(
      'docs-drift baseline 1',
      '"docs/a.md" link "no-a.md"',
      '"gone.md" link "x.md"',
    ),
  });
  repo.commit({ 'docs/new.md': { from: 'docs/old.md' } });
});

test('the merged report is the unsharded one, byte for byte', async () => {
  await writeShards();
  const whole = await audit();
  const { findings, incomplete, baseline } = parseReport(whole);
  expect([findings.length, findings[0].doc.path, incomplete.length, baseline.fixed.length]).toEqual([
    14,
    'app.py',
    1,
    1,
  ]);
  for (const name of SHARDS) expect(parseReport(out.read(name)).summary.total).toBeLessThan(14);
  expect(await merge(...SHARDS, '--format', 'json')).toMatchObject({ code: 1, stdout: whole });
  expect((await merge(...SHARDS)).stdout).toBe((await cli(repo, ['audit'])).stdout);

  const lenient = await merge(...SHARDS, '--fail-on', 'never', '--format', 'json', '--output', 'all.json');
  expect([lenient.code, out.read('all.json')]).toEqual([0, await audit('--fail-on', 'never')]);
});

test('refuses anything but each shard of one audit, once', async () => {
  await writeShards();
  out.write({ 'whole.json': await audit(), 'half.json': await audit('--shard', '1/2'), 'cut.json': '{"sch' });
  out.write({ 'edited.json': (repo.write({ 'docs/a.md': '' }), await audit('--shard', '3/3')) });
  out.write({ 'later.json': (repo.commit(), await audit('--shard', '3/3')) });
  for (const [files, message] of [
    [['2.json'], '2 shards are missing: 1/3, 3/3.'],
    [[...SHARDS, '1.json'], 'Shard 1/3 is given more than once'],
    [['1.json', 'half.json'], 'they are split 3 and 2 ways'],
    [['1.json', '2.json', 'later.json'], 'they are of different commits'],
    [['1.json', '2.json', 'edited.json'], 'their files, history'],
    [['whole.json'], 'whole.json is not a report of `audit --shard'],
    [['cut.json'], 'Cannot read cut.json as a JSON report'],
  ])
    expect(await merge(...files)).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
});

test.each(['0/2', '3/2', '2'])('refuses --shard %s', async (shard) => {
  const result = await cli(repo, ['audit', '--shard', shard]);
  expect(result).toMatchObject({ code: 2, stderr: expect.stringContaining('such as 2/4') });
});
