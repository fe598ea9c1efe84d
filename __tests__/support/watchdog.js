// Runs in a thread of its own, since no timer fires in one that is caught in a loop or a regular expression.
// Nor can that thread be made to go on, so its whole process ends.
import { writeSync } from 'node:fs';
import { parentPort } from 'node:worker_threads';

let timer;

parentPort.on('message', (watch) => {
  clearTimeout(timer);
  if (!watch) return;
  timer = setTimeout(() => {
    try {
      writeSync(2, `${watch.lastWords}\n`);
    } finally {
      process.kill(process.pid, 'SIGKILL');
    }
  }, watch.seconds * 1000);
});
