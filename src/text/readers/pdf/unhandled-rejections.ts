import process from 'node:process'; // eslint-disable-line no-restricted-imports
import { setImmediate } from 'node:timers/promises';

/** The errors of PDF.js share one stack, which begins here. Their class is not exported. */
const ORIGIN = 'BaseExceptionClosure';

/**
 * PDF.js fetches pages ahead, and leaves those promises unheeded once it has given up on a damaged file. Node would end
 * the process for that, so its rejections are let pass while `read` runs. The failure itself still comes from `read`.
 */
export async function despiteStrays<Read>(read: () => Promise<Read>): Promise<Read> {
  adjustMaxListeners(1);
  process.on('unhandledRejection', passOver);
  try {
    return await read();
  } finally {
    // Node tells of them only when it has nothing else to do.
    await setImmediate();
    process.off('unhandledRejection', passOver);
    adjustMaxListeners(-1);
  }
}

/** Each reading adds a listener, and Node would warn of a leak if many ran at once. A maximum of 0 means none. */
function adjustMaxListeners(change: number): void {
  const most = process.getMaxListeners();
  if (most > 0) process.setMaxListeners(most + change);
}

function passOver(reason: unknown): void {
  const isStray = reason instanceof Error && reason.stack?.includes(ORIGIN) === true;
  if (!isStray && process.listeners('unhandledRejection').every((each) => each === passOver)) throw reason;
}
