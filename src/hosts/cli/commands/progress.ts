import { formatCount } from '../../../shared/strings/phrases.js';
import type { Terminal } from '../../terminal.js';

const [QUIET_MS, PAUSE_MS] = [1000, 100];
const WIPE = '\r\x1b[K';

/**
 * Runs some work, and on a terminal keeps a count of the files that it has read once it has taken a second.
 * It looks at the clock when it is told of a file, since a busy thread runs no timers.
 */
export async function withProgress<Value>(
  { err, interactive }: Pick<Terminal, 'err' | 'interactive'>,
  work: (tell?: (files: number) => void) => Promise<Value>,
): Promise<Value> {
  if (!interactive) return work();
  const state = { read: 0, due: Date.now() + QUIET_MS, shown: false };
  try {
    return await work((files) => {
      state.read += files;
      if (Date.now() < state.due) return;
      Object.assign(state, { due: Date.now() + PAUSE_MS, shown: true });
      err(`${WIPE}Checking: ${formatCount(state.read, 'file')} read`);
    });
  } finally {
    if (state.shown) err(WIPE);
  }
}
