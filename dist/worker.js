import { loadWorker } from './bundle/index.js';

await (await loadWorker()).main();
