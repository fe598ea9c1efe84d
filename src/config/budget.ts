import { SetupError } from '../shared/errors.js';
import { LIMITS } from '../shared/limits.js';
import { bytesInWords } from '../shared/strings/phrases.js';

/** Takes the name and the text of a config that is about to be parsed, and gives the text. */
export type Budget = (name: string, text: string) => string;

/** For the configs of one run. One that is extended twice is parsed and kept twice, and so counts twice. */
export function configBudget(): Budget {
  let room: number = LIMITS.allConfigBytes;
  return (name, text) => {
    if (text.length > LIMITS.configBytes || (room -= text.length) >= 0) return text;
    throw new SetupError(
      `With ${name}, the configs together are larger than the limit of ${bytesInWords(LIMITS.allConfigBytes)}.`,
    );
  };
}
