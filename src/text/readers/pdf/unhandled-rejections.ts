import process from 'node:process'; // eslint-disable-line no-restricted-imports
import { setImmediate } from 'node:timers/promises';

/** The errors of PDF.js share one stack, which begins here. Their class is not exported. */
const ORIGIN = 'BaseExceptionClosure';

/**
 * Runs `read`, ignoring the unhandled rejections of PDF.js. It prefetches pages, and abandons those promises once it
 * has given up on a damaged file, which would make Node end the process. The failure itself still comes from `read`.
 */
export async function ignorePdfRejections<Read>(read: () => Promise<Read>): Promise<Read> {
  adjustMaxListeners(1);
  process.on('unhandledRejection', handleRejection);
  try {
    return await read();
  } finally {
    // Node reports unhandled rejections only when it has nothing else to do.
    await setImmediate();
    process.off('unhandledRejection', handleRejection);
    adjustMaxListeners(-1);
  }
}

/** Each read adds a listener, and Node would warn of a leak if many ran at once. A maximum of 0 means no limit. */
function adjustMaxListeners(change: number): void {
  const max = process.getMaxListeners();
  if (max > 0) process.setMaxListeners(max + change);
}

function handleRejection(reason: unknown): void {
  const isFromPdfJs = reason instanceof Error && reason.stack?.includes(ORIGIN) === true;
  if (!isFromPdfJs && process.listeners('unhandledRejection').every((each) => each === handleRejection)) {
    throw reason;
  }
}
