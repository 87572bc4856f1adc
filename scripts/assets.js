import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

const RUNTIME = 'node_modules/web-tree-sitter';
const GRAMMAR_PACKAGE = 'node_modules/@vscode/tree-sitter-wasm';
const GRAMMARS = 'bash c-sharp cpp go java javascript php python ruby rust tsx typescript'.split(' ');

/** Writes everything in dist/ that the bundler does not. */
export function writeAssets() {
  writeLaunchers();
  copyParsers();
  cpSync('docs/checks', 'dist/checks', { recursive: true });
}

function writeLaunchers() {
  writeFileSync('dist/package.json', '{ "type": "module" }\n');
  writeFileSync('dist/index.js', "import { runAction } from './lib/index.js';\n\nawait runAction();\n");
  writeFileSync('dist/worker.js', "import { runWorker } from './lib/index.js';\n\nawait runWorker();\n");
  writeFileSync(
    'dist/cli.js',
    "#!/usr/bin/env node\nimport { runCli } from './lib/index.js';\n\nprocess.exitCode = await runCli(process.argv.slice(2));\n",
    { mode: 0o755 },
  );
}

// web-tree-sitter crashes when it is bundled, so it ships as it is.
function copyParsers() {
  mkdirSync('dist/wasm', { recursive: true });
  for (const file of ['web-tree-sitter.js', 'web-tree-sitter.wasm']) {
    cpSync(`${RUNTIME}/${file}`, `dist/wasm/${file}`);
  }
  cpSync(`${RUNTIME}/LICENSE`, 'dist/wasm/LICENSE-web-tree-sitter');
  cpSync(`${GRAMMAR_PACKAGE}/LICENSE`, 'dist/wasm/LICENSE-grammars');
  for (const grammar of GRAMMARS) {
    const packed = gzipSync(readFileSync(`${GRAMMAR_PACKAGE}/wasm/tree-sitter-${grammar}.wasm`));
    // The header names the operating system; a fixed value keeps builds identical everywhere.
    packed[9] = 3;
    writeFileSync(`dist/wasm/${grammar}.wasm.gz`, packed);
  }
}
