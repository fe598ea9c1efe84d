import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { FileGroup } from './model.js';
import { PORTION, sieve, type Sifting } from './scan.js';

/** From the bundle. Its name is no literal, or the bundler would try to copy it. */
const WORKER = ['..', 'worker.js'].join('/');

/** For each lot, the files that its sieves cannot clear, in their order. The number of threads makes no difference. */
export async function sift(
  root: string,
  lots: readonly FileGroup[],
  threads: number,
  tell?: (files: number) => void,
): Promise<string[][]> {
  const portions: Sifting['portions'] = [];
  let count = 0;
  for (const { paths, sieves } of lots) {
    for (let at = 0; at < paths.length; at += PORTION) {
      // One long text reaches another thread far sooner than many short ones.
      portions.push({ first: count + at, paths: paths.slice(at, at + PORTION).join('\0'), sieves });
    }
    count += paths.length;
  }
  const next = new Int32Array(new SharedArrayBuffer(4));
  const sifting = { root, portions, next, cleared: new Uint8Array(new SharedArrayBuffer(count)) };

  const helpers = Array.from({ length: threads - 1 }, () => help(sifting));
  let told = 0;
  sieve(sifting, (taken) => {
    const done = portions[taken + 1]?.first ?? count;
    tell?.(done - told);
    told = done;
  });
  await Promise.all(helpers);

  let at = 0;
  return lots.map(({ paths }) => paths.filter(() => sifting.cleared[at++] === 0));
}

async function help(workerData: Sifting): Promise<void> {
  try {
    await once(new Worker(new URL(WORKER, import.meta.url), { workerData, execArgv: [] }), 'exit');
  } catch (error) {
    // Where the system refuses a thread, or a program has bundled this one, the other threads do its share.
    const { code = '' } = error as NodeJS.ErrnoException;
    if (!/^ERR_WORKER_|MODULE_NOT_FOUND$|^E[MN]FILE$/.test(code)) throw error;
  }
}
