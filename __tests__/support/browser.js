// Drives Chromium over its debugging pipe, which needs no port and no library.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { scratchDirectory } from './repo.js';

const onPath = (name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name));

/** CHROMIUM names the browser if it is not on PATH. Undefined where there is none. */
export const chromiumPath =
  process.env.CHROMIUM ?? ['chromium', 'chromium-browser', 'google-chrome'].flatMap(onPath).find(existsSync);

export function chromiumFlags() {
  const quiet = ['gpu', 'quic', 'background-networking', 'component-update', 'sync'];
  return [
    '--headless',
    '--no-first-run',
    '--hide-scrollbars',
    `--user-data-dir=${scratchDirectory()}`,
    ...quiet.map((name) => `--disable-${name}`),
    // Chromium refuses to start as root with its sandbox on.
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  ];
}

const KEY_CODES = { Tab: 9, Enter: 13, ArrowDown: 40 };

export class Browser {
  /** What the open page requested, and its errors and refusals under its content policy. */
  requests = [];
  problems = [];
  #child;
  #session;
  #waiting = new Map();
  #lastId = 0;

  static async start() {
    if (!chromiumPath) throw new Error('No Chromium is on PATH. Name one in CHROMIUM.');
    const browser = new Browser();
    await browser.#launch();
    return browser;
  }

  async open(
    file,
    { width = 1200, height = 900, scale = 1, scheme = 'light', scripts = true, hash = '' } = {},
  ) {
    const { targetId } = await this.#send('Target.createTarget', { url: 'about:blank' }, null);
    const attached = await this.#send('Target.attachToTarget', { targetId, flatten: true }, null);
    this.#session = attached.sessionId;
    for (const domain of ['Page', 'Log', 'Network', 'Runtime']) await this.#send(`${domain}.enable`);
    const metrics = { width, height, deviceScaleFactor: scale, mobile: false };
    await this.#send('Emulation.setDeviceMetricsOverride', metrics);
    await this.#send('Emulation.setEmulatedMedia', {
      features: [{ name: 'prefers-color-scheme', value: scheme }],
    });
    await this.#send('Emulation.setScriptExecutionDisabled', { value: !scripts });
    [this.requests, this.problems] = [[], []];
    const loaded = this.#next('Page.loadEventFired');
    await this.#send('Page.navigate', { url: pathToFileURL(file).href + hash });
    await loaded;
  }

  async evaluate(expression) {
    const answer = await this.#send('Runtime.evaluate', {
      expression,
      returnByValue: true,
      awaitPromise: true,
    });
    if (answer.exceptionDetails) throw new Error(answer.result.description);
    return answer.result.value;
  }

  async press(...keys) {
    for (const key of keys) {
      const event = { key, windowsVirtualKeyCode: KEY_CODES[key] };
      const text = key === 'Enter' ? '\r' : key.length === 1 ? key : undefined;
      await this.#send('Input.dispatchKeyEvent', { ...event, text, type: 'keyDown' });
      await this.#send('Input.dispatchKeyEvent', { ...event, type: 'keyUp' });
    }
  }

  async screenshot() {
    return Buffer.from((await this.#send('Page.captureScreenshot')).data, 'base64');
  }

  async close() {
    const exited = once(this.#child, 'exit');
    this.#child.kill();
    await exited;
  }

  async #launch() {
    const stdio = ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'];
    this.#child = spawn(chromiumPath, [...chromiumFlags(), '--remote-debugging-pipe'], { stdio });
    let rest = '';
    this.#child.stdio[4].setEncoding('utf8').on('data', (chunk) => {
      const messages = (rest + chunk).split('\0');
      rest = messages.pop();
      for (const message of messages) this.#receive(JSON.parse(message));
    });
    await once(this.#child, 'spawn');
  }

  #receive(message) {
    const { id, method, params, sessionId } = message;
    if (method && sessionId !== this.#session) return;
    if (method === 'Network.requestWillBeSent') this.requests.push(params.request.url);
    if (method === 'Log.entryAdded') this.problems.push(params.entry.text);
    if (method === 'Runtime.exceptionThrown')
      this.problems.push(params.exceptionDetails.exception.description);
    this.#waiting.get(id ?? method)?.(message);
  }

  #next(key) {
    return new Promise((resolve) => this.#waiting.set(key, resolve));
  }

  async #send(method, params = {}, session = this.#session) {
    const id = ++this.#lastId;
    this.#child.stdio[3].write(
      `${JSON.stringify({ id, method, params, sessionId: session ?? undefined })}\0`,
    );
    const { result, error } = await this.#next(id);
    if (error) throw new Error(`${method}: ${error.message}`);
    return result;
  }
}
