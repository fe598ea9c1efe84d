// Runs the built command line once for each message. Starting it afresh would take most of a test's time.
import { loadCli } from '../../dist/bundle/index.js';

const { main } = await loadCli();

process.on('message', async ({ cwd, args }) => {
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    process[name].removeAllListeners('error').write = (text) => Boolean((output[name] += text));
  }
  process.chdir(cwd);
  process.argv.splice(2, Infinity, ...args);
  await main();
  process.send({ status: process.exitCode, ...output });
});
