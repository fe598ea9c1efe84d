#!/usr/bin/env node
import { loadCli } from './bundle/index.js';

await (await loadCli()).main();
