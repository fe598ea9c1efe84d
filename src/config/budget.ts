import { SetupError } from '../shared/errors.js';
import { LIMITS } from '../shared/limits.js';
import { formatByteSize } from '../shared/strings/phrases.js';

/** A function that counts a config's text against the size limit before it is parsed, and returns the text. */
export type ConfigSizeBudget = (name: string, text: string) => string;

/**
 * Creates the size budget for all configs of a run. A config that is extended twice is parsed and kept twice, so it
 * counts twice.
 */
export function createConfigBudget(): ConfigSizeBudget {
  let remaining: number = LIMITS.allConfigBytes;
  return (name, text) => {
    if (text.length > LIMITS.configBytes || (remaining -= text.length) >= 0) return text;
    throw new SetupError(
      `With ${name}, the configs together are larger than the limit of ${formatByteSize(LIMITS.allConfigBytes)}.`,
    );
  };
}
