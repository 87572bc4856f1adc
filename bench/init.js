// Infers a mapping for each repository, and counts the recent commits on which `check` then fires.
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { parse } from 'smol-toml';
import { checkRange, cloneOf, git, recentCommits, run } from './support.js';

const REPOSITORIES = [
  'encode/httpx',
  'fastify/fastify',
  'simonw/llm',
  'jesseduffield/lazygit',
  'modelcontextprotocol/typescript-sdk',
];

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { commits: { type: 'string', default: '100' }, keep: { type: 'string' } },
});
const [clones, ...named] = positionals;
if (!clones) {
  console.error('usage: node bench/init.js CLONES [OWNER/NAME...] [--commits N] [--keep FOLDER]');
  process.exit(2);
}

/** Runs `init` in a scratch clone whose HEAD is `commit`, and copies the mapping to `file`. */
async function infer(repo, clone, commit, file) {
  const copy = join(scratch, 'clone');
  git(scratch, 'clone', '--quiet', '--shared', '--no-checkout', resolve(clone), copy);
  git(copy, 'update-ref', '--no-deref', 'HEAD', commit);
  git(copy, 'remote', 'set-url', 'origin', `https://github.com/${repo}`);
  await run(copy, ['init']);
  copyFileSync(join(copy, 'docs-drift-mapping.toml'), file);
  rmSync(copy, { recursive: true });
}

async function measure(clone, ranges, file) {
  const areas = Object.values(parse(readFileSync(file, 'utf8')).areas ?? {});
  let fired = 0;
  for (const range of ranges) {
    const { findings } = await checkRange(clone, range, '--config', file);
    fired += Number(findings.some(({ check }) => check === 'mapping'));
  }
  return `${areas.length} areas, ${areas.flatMap((area) => area.code_globs).length} files, fires on ${fired} of ${ranges.length}`;
}

const scratch = mkdtempSync(join(tmpdir(), 'docs-drift-bench-'));
const kept = resolve(values.keep ?? scratch);
mkdirSync(kept, { recursive: true });
try {
  for (const repo of named.length > 0 ? named : REPOSITORIES) {
    const clone = cloneOf(clones, repo);
    const ranges = recentCommits(clone, values.commits);
    // Inferred after the commits, the mapping is fitted to them. Inferred before, it has not seen them.
    for (const [when, commit] of Object.entries({ after: ranges[0].head, before: ranges.at(-1).base })) {
      const file = join(kept, `${repo.replace('/', '+')}.${when}.toml`);
      await infer(repo, clone, commit, file);
      console.log(`${repo}, inferred ${when}: ${await measure(clone, ranges, file)}`);
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
