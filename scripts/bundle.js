// Builds dist/: one ncc bundle, its launchers, and the files that are read at run time.
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { writeAssets } from './assets.js';

// Chunks have numeric names, so an old build would leave strays behind.
rmSync('dist', { recursive: true, force: true });
const ncc = 'node_modules/@vercel/ncc/dist/ncc/cli.js';
const options = ['--transpile-only', '--quiet', '--no-cache', '--license', 'licenses.txt'];
execFileSync(process.execPath, [ncc, 'build', 'src/index.ts', '--out', 'dist/lib', ...options], {
  stdio: 'inherit',
});
writeAssets();
