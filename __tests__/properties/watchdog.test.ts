import { pathToFileURL } from 'node:url';
import { node, PROJECT } from '../support/sandbox.js';

test('a case that hangs is stopped, and shown', async () => {
  const watchdog = JSON.stringify(pathToFileURL(`${PROJECT}/__tests__/support/watchdog.js`));
  const program = `
    const { Worker } = require('node:worker_threads');
    new Worker(new URL(${watchdog}), { execArgv: [] }).postMessage({ seconds: 0.01, lastWords: 'hangs on aaa' });
    /^(a+)+$/.test('a'.repeat(60) + '!');`;
  const { status, stderr } = await node(['--eval', program], PROJECT);
  expect(stderr).toBe('hangs on aaa\n');
  expect(status).not.toBe(0);
});
