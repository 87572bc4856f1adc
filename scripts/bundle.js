// Builds dist/: the ncc bundles, their launchers, and the files that are read at run time.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { writeAssets } from './assets.js';

const NCC = 'node_modules/@vercel/ncc/dist/ncc/cli.js';
const OPTIONS = ['--transpile-only', '--quiet', '--no-cache', '--license', 'licenses.txt'];

// Chunks have numeric names, so an old build would leave strays behind.
rmSync('dist', { recursive: true, force: true });
bundle('src/index.ts', 'dist/lib');
bundle('scripts/remark.cjs', 'dist/remark');
writeAssets();

function bundle(entry, folder) {
  execFileSync(process.execPath, [NCC, 'build', entry, '--out', folder, ...OPTIONS], { stdio: 'inherit' });
  for (const name of readdirSync(folder).filter((file) => /\.c?js$/.test(file))) {
    const chunk = join(folder, name);
    writeFileSync(chunk, withEagerModules(readFileSync(chunk, 'utf8')));
  }
}

/**
 * The bundler wraps each module in an arrow function, which V8 parses once on loading and again on calling.
 * A `function` in parentheses is parsed once, and that takes a sixth off a small check.
 */
function withEagerModules(chunk) {
  return chunk.replace(/^\/\*\*\*\/ \(\(([\w, ]*)\) => \{$/gm, '/***/ (function ($1) {');
}
