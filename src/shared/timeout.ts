import { runInThisContext, Script } from 'node:vm';

export class TimeLimitError extends Error {}

const WORK = 'editionlint.work';
/** Only a script can be timed, and it sees only globals. A new context for each call would cost ten times as much. */
const CALL_WORK = new Script(`globalThis[Symbol.for('${WORK}')]()`);
/** These are the script's globals even if this module runs in another context, as it does under Jest. */
const GLOBALS = runInThisContext('globalThis') as object;

/** Runs work, and throws a TimeLimitError if it takes too long. Nothing else can interrupt a regular expression. */
export function withTimeout<Value>(seconds: number, work: () => Value): Value {
  Reflect.set(GLOBALS, Symbol.for(WORK), work);
  try {
    return CALL_WORK.runInThisContext({ timeout: seconds * 1000 }) as Value;
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_TIMEOUT'
      ? new TimeLimitError()
      : error;
  } finally {
    Reflect.deleteProperty(GLOBALS, Symbol.for(WORK));
  }
}
