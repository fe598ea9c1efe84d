import { loadAction } from './bundle/index.js';

await (await loadAction()).main();
