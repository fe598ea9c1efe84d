import { numbers, type Edition } from './code.js';
import { toOrdinal } from './ordinals.js';
import { read } from './read.js';
import { getLikelyEdition, type Notation } from './reading.js';

/** An edition, or its code. */
export type EditionLike = Edition | string;

/** Converts an argument to an edition. Throws a TypeError with the reason if it is not one. */
export function toEdition(value: EditionLike): Edition {
  if (typeof value !== 'string') {
    if (isEdition(value)) return value;
    throw new TypeError(`${JSON.stringify(value)} is not an edition: it needs whole numbers from 1.`);
  }
  const reading = read(value);
  if (reading.valid && reading.notation === 'code') return reading.edition;
  const meant = getLikelyEdition(reading);
  const reason = reading.valid ? 'it is in another notation' : reading.reason;
  throw new TypeError(
    `"${value}" is not an edition code: ${reason}.${meant ? ` Try ${stringify(meant)}.` : ''}`,
  );
}

/** Writes an edition as a code (`2e1u`), dotted (`2.1.0`) or spelled ("second edition, first update"). */
export function stringify(value: EditionLike, notation: Notation = 'code'): string {
  const parts = toEdition(value);
  if (notation === 'spelled') return spell(parts);
  if (notation === 'dotted') {
    const { edition, update = 0, correction = 0, draft } = parts;
    return `${edition}.${update}.${correction}${draft ? `-${draft}` : ''}`;
  }
  return numbers.map((part) => (parts[part] ? `${parts[part]}${part.charAt(0)}` : '')).join('');
}

/** Spells an edition in English: `4e1u2d` is "second draft of fourth edition, first update". */
export function spell(value: EditionLike): string {
  const { draft, ...final } = toEdition(value);
  const words = spellParts(final).join(', ');
  return draft ? `${toOrdinal(draft)} draft of ${words}` : words;
}

/** Writes an edition as a document would state it. The spelled form is like "Fourth Edition, Second Draft". */
export function displayEdition(edition: Edition, notation: Notation): string {
  if (notation !== 'spelled') return stringify(edition, notation);
  return spellParts(edition)
    .join(', ')
    .replace(/\b[a-z]/g, (letter) => letter.toUpperCase());
}

function spellParts(edition: Edition): string[] {
  return numbers.flatMap((part) => (edition[part] ? [`${toOrdinal(edition[part])} ${part}`] : []));
}

function isEdition(value: unknown): value is Edition {
  if (typeof value !== 'object' || value === null) return false;
  return numbers.every((part) => {
    const number = (value as Partial<Edition>)[part];
    return number === undefined ? part !== 'edition' : Number.isSafeInteger(number) && number >= 1;
  });
}
