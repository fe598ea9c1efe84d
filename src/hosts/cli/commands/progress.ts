import { formatCount } from '../../../shared/strings/phrases.js';
import type { Terminal } from '../../terminal.js';

const [QUIET_MS, PAUSE_MS] = [1000, 100];
const CLEAR_LINE = '\r\x1b[K';

/**
 * Runs a task and, on a terminal, shows how many files it has read once it has taken a second. The time is checked
 * whenever files are reported, since a busy thread runs no timers.
 */
export async function withProgress<Value>(
  { err, interactive }: Pick<Terminal, 'err' | 'interactive'>,
  task: (onFilesRead?: (files: number) => void) => Promise<Value>,
): Promise<Value> {
  if (!interactive) return task();
  const state = { read: 0, due: Date.now() + QUIET_MS, shown: false };
  try {
    return await task((files) => {
      state.read += files;
      if (Date.now() < state.due) return;
      Object.assign(state, { due: Date.now() + PAUSE_MS, shown: true });
      err(`${CLEAR_LINE}Checking: ${formatCount(state.read, 'file')} read`);
    });
  } finally {
    if (state.shown) err(CLEAR_LINE);
  }
}
