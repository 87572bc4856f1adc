// Builds dist/: one ncc bundle, its launchers, and the files that are read at run time.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { writeAssets } from './assets.js';

// Chunks have numeric names, so an old build would leave strays behind.
rmSync('dist', { recursive: true, force: true });
const ncc = 'node_modules/@vercel/ncc/dist/ncc/cli.js';
const options = ['--transpile-only', '--quiet', '--no-cache', '--license', 'licenses.txt'];
execFileSync(process.execPath, [ncc, 'build', 'src/index.ts', '--out', 'dist/lib', ...options], {
  stdio: 'inherit',
});
for (const name of readdirSync('dist/lib').filter((file) => file.endsWith('.js'))) {
  writeFileSync(`dist/lib/${name}`, withEagerModules(readFileSync(`dist/lib/${name}`, 'utf8')));
}
writeAssets();

/**
 * The bundler wraps each module in an arrow function, which V8 parses once on loading and again on calling.
 * A `function` in parentheses is parsed once, and that takes a fifth off a small check.
 */
function withEagerModules(chunk) {
  return chunk.replace(/^\/\*\*\*\/ \(\(([\w, ]*)\) => \{$/gm, '/***/ (function ($1) {');
}
