// Runs the built command line or Action once for each message. Starting them afresh would take most of a test's time.
import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadAction, loadCli } from '../../dist/bundle/index.js';
import './pace.js';

// @actions/core remembers the first summary file that it is given.
const summary = join(process.env.HOME, `summary-${process.pid}`);

process.on('message', async ({ entry, cwd, args, env }) => {
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    process[name].removeAllListeners('error').write = (text) => Boolean((output[name] += text));
  }
  process.chdir(cwd);
  process.argv.splice(2, Infinity, ...args);
  for (const name of Object.keys(process.env)) delete process.env[name];
  Object.assign(process.env, env, entry === 'action' && { GITHUB_STEP_SUMMARY: summary });
  writeFileSync(summary, '');

  await (await (entry === 'action' ? loadAction() : loadCli())).main();
  if (entry === 'action') copyFileSync(summary, env.GITHUB_STEP_SUMMARY);
  process.send({ status: process.exitCode, ...output });
});
