// Every property runs through here. `npm run fuzz` sets another seed, and many times the runs.
import { Worker } from 'node:worker_threads';
import fc from 'fast-check';

const seed = Number(process.env.FUZZ_SEED ?? 1);
const times = Number(process.env.FUZZ_TIMES ?? 1);

/** A case takes milliseconds. One that takes so many seconds is taken to hang. */
const PATIENCE = 30;

let watchdog: Worker | undefined;
afterAll(() => watchdog?.terminate());

export const sample = <Value>(arbitrary: fc.Arbitrary<Value>, runs: number) =>
  fc.sample(arbitrary, { seed, numRuns: runs * times });

/** Fails with the smallest input that breaks the property, or the first on which it hangs. `examples` run at any seed. */
export async function holds<Input>(property: fc.IRawProperty<Input>, runs: number, examples: Input[] = []) {
  watchdog ??= new Worker(new URL('watchdog.js', import.meta.url), { execArgv: [] });
  const watched = Object.assign(Object.create(property), {
    run(input: Input) {
      const lastWords = `"${expect.getState().currentTestName}" hangs on ${fc.stringify(input)}`;
      watchdog.postMessage({ seconds: PATIENCE, lastWords });
      return property.run(input);
    },
  });
  try {
    await fc.assert(watched, {
      seed,
      examples,
      numRuns: examples.length + runs * times,
      includeErrorInReport: true,
    });
  } finally {
    watchdog.postMessage(undefined);
  }
}
