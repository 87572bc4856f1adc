// Renders the comment that the action posts in the demo. CHROMIUM names the browser if it is not on PATH.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { remark } from 'remark';
import remarkGfm from 'remark-gfm';
import { chromiumFlags, chromiumPath } from '../__tests__/support/browser.js';
import { projectPath } from '../__tests__/support/cli.js';
import { removeScratch, Repo, scratchDirectory } from '../__tests__/support/repo.js';
import { runSample } from './demo-sample.js';

const WIDTH = 1000;
const TAGS = {
  root: 'main',
  paragraph: 'p',
  heading: 'h3',
  link: 'a',
  table: 'table',
  tableRow: 'tr',
  tableCell: 'td',
};

function html({ type, value, children }) {
  if (type === 'html') return value;
  if (children) return `<${TAGS[type]}>${children.map(html).join('')}</${TAGS[type]}>`;
  const text = value.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
  return { code: `<pre>${text}</pre>`, inlineCode: `<code>${text}</code>` }[type] ?? text;
}

function chromium(page, ...options) {
  return execFileSync(chromiumPath ?? 'chromium', [...chromiumFlags(), ...options, page], {
    encoding: 'utf8',
    stdio: 'pipe',
  });
}

try {
  const { comment } = await runSample();
  const document = `<!doctype html><meta charset="utf-8">
<style>${readFileSync(projectPath('scripts/screenshot.css'), 'utf8')}</style>
<article><header><b>${comment.user.login}</b> commented</header>${html(remark().use(remarkGfm).parse(comment.body))}</article>
<script>document.title = document.documentElement.offsetHeight</script>`;
  const page = pathToFileURL(
    new Repo(scratchDirectory()).write({ 'page.html': document }).path('page.html'),
  ).href;
  const [, height] = /<title>(\d+)/.exec(chromium(page, `--window-size=${WIDTH},600`, '--dump-dom'));
  const target = projectPath('docs/images/comment.png');
  chromium(
    page,
    `--window-size=${WIDTH},${height}`,
    '--force-device-scale-factor=2',
    `--screenshot=${target}`,
  );
} finally {
  removeScratch();
}
