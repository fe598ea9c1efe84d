import { LimitError } from '../../text/readers/bounds.js';
import type { Files } from '../api/files.js';

/** Records a file that exceeds a limit as unchecked, and returns no problems. Rethrows any other error. */
export function skipOnLimitError(files: Files, path: string, error: unknown): never[] {
  if (!(error instanceof LimitError)) throw error;
  files.skip({ at: { path }, cause: 'size', reason: error.message });
  return [];
}
