import { runInThisContext, Script } from 'node:vm';

export class OutOfTime extends Error {}

const WORK = 'editionlint.work';
/** Only a script can be timed, and it sees only globals. A new context for each call would cost ten times as much. */
const CALL_WORK = new Script(`globalThis[Symbol.for('${WORK}')]()`);
/** These are the script's globals even if this module runs in another context, as it does under Jest. */
const GLOBALS = runInThisContext('globalThis') as object;

/** Stops work that takes too long with an OutOfTime. Nothing else can break into a regular expression. */
export function withTimeout<Value>(seconds: number, work: () => Value): Value {
  Reflect.set(GLOBALS, Symbol.for(WORK), work);
  try {
    return CALL_WORK.runInThisContext({ timeout: seconds * 1000 }) as Value;
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? new OutOfTime() : error;
  } finally {
    Reflect.deleteProperty(GLOBALS, Symbol.for(WORK));
  }
}
