// This module runs the programs and modules that a config names. It is used only if the user has allowed that.

import { execFile, type ExecFileException } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import pLimit from 'p-limit';
import { memoised } from '../shared/collections.js';
import { formatCount } from '../shared/strings/phrases.js';
import { describeDiskError, getPathWithin } from './disk.js';
import type { ProgramResult, Program, ProgramRunner } from './repository.js';

const MAX_OUTPUT_BYTES = 64 * 1024 * 1024;
/** Each process takes three file descriptors, and macOS allows only 256. */
const MAX_PROCESSES = 32;
/** The Action's inputs hold the token, and the runner gives an Action tokens that a "run" step does not get. */
const WITHHELD_VARIABLES = /^(?:INPUT_|ACTIONS_)/;

/** Creates a runner for a folder. It runs as many programs at once as there are processors, and caches the results. */
export function createProgramRunner(folder: string): ProgramRunner {
  const limit = pLimit(Math.min(availableParallelism(), MAX_PROCESSES));
  const runOnce = memoised((key: string) => limit(() => execute(JSON.parse(key) as Program, folder)));
  return (program) => runOnce(JSON.stringify(program));
}

function execute(
  { words: [name = '', ...args], env: added, seconds }: Program,
  cwd: string,
): Promise<ProgramResult> {
  const inherited = Object.entries(process.env).filter(([key]) => !WITHHELD_VARIABLES.test(key));
  const env = { ...Object.fromEntries(inherited), ...added };
  const options = {
    cwd,
    env,
    timeout: seconds * 1000,
    killSignal: 'SIGKILL',
    maxBuffer: MAX_OUTPUT_BYTES,
  } as const;
  return new Promise((resolve) => {
    try {
      execFile(name, args, options, (error, output, errors) => {
        resolve({ output, errors, failure: error ? describeFailure(error, seconds) : undefined });
      }).stdin?.end();
    } catch (error) {
      resolve({ output: '', errors: '', failure: `could not be started: ${describeDiskError(error)}` });
    }
  });
}

function describeFailure(error: ExecFileException, seconds: number): string {
  if (typeof error.code === 'number') return `failed with exit code ${error.code}`;
  if (error.code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER') return 'was stopped, since it wrote too much';
  if (error.killed) return `was stopped after ${formatCount(seconds, 'second')}`;
  if (error.signal) return `was ended by the signal ${error.signal}`;
  return `could not be started: ${error.code === 'ENOENT' ? 'it is not installed' : describeDiskError(error)}`;
}

/** Imports a JavaScript module within the root, and returns its default export. */
export async function importModule(root: string, path: string): Promise<unknown> {
  if (!existsSync(join(root, path))) throw new Error('there is no such file');
  const file = realpathSync(join(root, path));
  if (getPathWithin(root, file) === undefined) throw new Error('it lies outside the repository');
  const module = (await import(/* webpackIgnore: true */ pathToFileURL(file).href)) as { default?: unknown };
  return module.default;
}
