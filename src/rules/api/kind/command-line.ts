import * as v from 'valibot';
import { scalar, type Schema } from '../option-schemas.js';

export const COMMAND_TIMEOUT_SECONDS = 30;

const AS_LIST =
  'Expected the program and its arguments as a list here, such as [shellcheck, "{path}"]. No shell reads them.';

/** Returns the schema for a list of a program and its arguments. */
export function createCommandSchema(): Schema<string[]> {
  return v.pipe(v.array(scalar(), AS_LIST), v.minLength(1, AS_LIST));
}
