import { createContext, Script } from 'node:vm';
import { lazy } from './collections.js';

export class OutOfTime extends Error {}

const clock = lazy(() => ({ script: new Script('work()'), context: createContext() }));

/** Stops work that takes too long with an OutOfTime. Nothing else can break into a regular expression. */
export function withTimeout<Value>(seconds: number, work: () => Value): Value {
  const { script, context } = clock();
  try {
    return script.runInContext(Object.assign(context, { work }), { timeout: seconds * 1000 }) as Value;
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new OutOfTime() : error;
  } finally {
    // It would keep its texts alive.
    context.work = undefined;
  }
}
