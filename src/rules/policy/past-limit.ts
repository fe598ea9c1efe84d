import { LimitError } from '../../text/readers/bounds.js';
import type { Files } from '../api/files.js';

/** Records a file that is past a limit as unchecked, and finds nothing in it. Throws any other error on. */
export function skipPastLimit(files: Files, path: string, error: unknown): never[] {
  if (!(error instanceof LimitError)) throw error;
  files.skip({ at: { path }, cause: 'size', reason: error.message });
  return [];
}
