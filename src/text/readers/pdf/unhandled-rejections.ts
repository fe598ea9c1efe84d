import process from 'node:process'; // eslint-disable-line no-restricted-imports
import { setImmediate } from 'node:timers/promises';

/** The errors of PDF.js share one stack, which begins here. Their class is not exported. */
const ORIGIN = 'BaseExceptionClosure';

let readings = 0;

/**
 * PDF.js fetches pages ahead, and leaves those promises unheeded once it has given up on a damaged file. Node would end
 * the process for that, so its rejections are let pass while `read` runs. The failure itself still comes from `read`.
 */
export async function despiteStrays<Read>(read: () => Promise<Read>): Promise<Read> {
  if (readings++ === 0) process.on('unhandledRejection', passOver);
  try {
    return await read();
  } finally {
    // Node tells of them only when it has nothing else to do.
    await setImmediate();
    if (--readings === 0) process.off('unhandledRejection', passOver);
  }
}

function passOver(reason: unknown): void {
  const isStray = reason instanceof Error && reason.stack?.includes(ORIGIN) === true;
  if (!isStray && process.listenerCount('unhandledRejection') === 1) throw reason;
}
