import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const CLI = fileURLToPath(new URL('../dist/cli.js', import.meta.url));
const REPORT_MEMORY = `data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS))`;

/** Runs a program to its end, and gives the seconds that it took. */
export function timed(cwd, program, args) {
  const start = performance.now();
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  if (error) throw error;
  return { seconds: (performance.now() - start) / 1000, status, stdout, stderr };
}

/** A cold run of the bundled CLI. `measureMemory` adds its peak resident size in MB. */
export function timedCli(cwd, args, measureMemory = false) {
  const run = timed(cwd, process.execPath, [
    ...(measureMemory ? ['--import', REPORT_MEMORY] : []),
    CLI,
    ...args,
    '--format',
    'json',
  ]);
  if (run.status > 1) throw new Error(run.stderr);
  const megabytes = Math.max(...Array.from(run.stderr.matchAll(/peak (\d+)/g), ([, size]) => size / 1024));
  return { seconds: run.seconds, megabytes, report: JSON.parse(run.stdout) };
}

export function percentile(values, share) {
  return values.toSorted((a, b) => a - b)[Math.ceil(values.length * share) - 1];
}

export const rounded = (value, digits = 2) => Number(value.toFixed(digits));
