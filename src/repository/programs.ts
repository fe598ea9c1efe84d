// The config's own code. Nothing here is reached unless the user has allowed it.

import { execFile, type ExecFileException } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import pLimit from 'p-limit';
import { memoised } from '../shared/collections.js';
import { count } from '../shared/strings/phrases.js';
import { diskProblem, pathWithin } from './disk.js';
import type { Outcome, Program, Runner } from './repository.js';

const MAX_OUTPUT_BYTES = 64 * 1024 * 1024;
/** Each takes three descriptors, of which macOS gives a process 256. */
const MAX_AT_ONCE = 32;
/** The Action's inputs hold the token, and the runner gives an Action tokens that a "run" step does not get. */
const WITHHELD = /^(?:INPUT_|ACTIONS_)/;

/** Runs programs in a folder, as many at once as there are processors, and none twice. */
export function runnerIn(folder: string): Runner {
  const limit = pLimit(Math.min(availableParallelism(), MAX_AT_ONCE));
  const outcomeOf = memoised((key: string) => limit(() => execute(JSON.parse(key) as Program, folder)));
  return (program) => outcomeOf(JSON.stringify(program));
}

function execute(
  { words: [name = '', ...args], env: added, seconds }: Program,
  cwd: string,
): Promise<Outcome> {
  const inherited = Object.entries(process.env).filter(([key]) => !WITHHELD.test(key));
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
        resolve({ output, errors, failure: error ? failureOf(error, seconds) : undefined });
      }).stdin?.end();
    } catch (error) {
      resolve({ output: '', errors: '', failure: `could not be started: ${diskProblem(error)}` });
    }
  });
}

function failureOf(error: ExecFileException, seconds: number): string {
  if (typeof error.code === 'number') return `failed with exit code ${error.code}`;
  if (error.code === 'ERR_CHILD_PROCESS_STDIO_MAXBUFFER') return 'was stopped, since it wrote too much';
  if (error.killed) return `was stopped after ${count(seconds, 'second')}`;
  if (error.signal) return `was ended by the signal ${error.signal}`;
  return `could not be started: ${error.code === 'ENOENT' ? 'it is not installed' : diskProblem(error)}`;
}

/** The default export of a JavaScript module within the root. */
export async function importModule(root: string, path: string): Promise<unknown> {
  if (!existsSync(join(root, path))) throw new Error('there is no such file');
  const file = realpathSync(join(root, path));
  if (pathWithin(root, file) === undefined) throw new Error('it lies outside the repository');
  const module = (await import(/* webpackIgnore: true */ pathToFileURL(file).href)) as { default?: unknown };
  return module.default;
}
