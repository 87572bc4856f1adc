import { runWorker } from './lib/index.js';

await runWorker();
