import { fromValues, numbers, type Edition, type Part } from './code.js';

export type Notation = 'code' | 'dotted' | 'spelled';

export type Fault =
  | 'zero'
  | 'leading-zero'
  | 'capitals'
  | 'order'
  | 'repeated'
  | 'missing-letter'
  | 'missing-number'
  | 'unknown-letter'
  | 'separator'
  | 'too-large'
  | 'length'
  | 'label'
  | 'spelling'
  | 'notation'
  | 'unrecognised';

export interface Valid {
  valid: true;
  notation: Notation;
  edition: Edition;
}

export interface Malformed {
  valid: false;
  notation: Notation;
  faults: Fault[];
  /** A clause that completes `"2e05u" is not an edition: …`. */
  reason: string;
  /** The edition that the writer probably meant, if it can be guessed. */
  meant?: Edition;
}

export type Reading = Valid | Malformed;

export type NotationProblem = readonly [fault: Fault, reason: string];

export interface WrittenPart {
  part: Part;
  digits: string;
}

const UNGUESSABLE_FAULTS: readonly Fault[] = ['too-large', 'unknown-letter', 'unrecognised'];
const UNAMBIGUOUS_FAULTS: readonly Fault[] = [
  'zero',
  'leading-zero',
  'capitals',
  'order',
  'separator',
  'spelling',
  'notation',
];

/** Validates numbers as they were written, in any notation. `earlier` lists the problems with the notation itself. */
export function validateEditionParts(
  notation: Notation,
  written: readonly WrittenPart[],
  earlier: readonly NotationProblem[],
): Reading {
  const problems = [...earlier, ...written.flatMap(checkNumber), ...checkOrder(written)];
  const hasEdition = written.some(({ part }) => part === 'edition');
  if (!hasEdition && problems.length === 0) problems.push(['missing-number', 'it has no edition number']);

  const edition = fromValues(numbers.map((part) => guessIntendedValue(part, written)));
  if (problems.length === 0) return { valid: true, notation, edition };

  const faults = [...new Set(problems.map(([fault]) => fault))];
  const reason = [...new Set(problems.map(([, clause]) => clause))].slice(0, 3).join(', and ');
  const guessable = hasEdition && !faults.some((fault) => UNGUESSABLE_FAULTS.includes(fault));
  return { valid: false, notation, faults, reason, ...(guessable ? { meant: edition } : {}) };
}

export function createUnrecognisedReading(notation: Notation): Reading {
  const reason = 'editions are written like 2e1u, 2.1.0 or "Second Edition, First Update"';
  return validateEditionParts(notation, [], [['unrecognised', reason]]);
}

/** Returns the edition that was read, or else the one that was probably meant. */
export function getLikelyEdition(reading: Reading): Edition | undefined {
  return reading.valid ? reading.edition : reading.meant;
}

/**
 * Returns what a malformed edition must have meant, or undefined if that is uncertain: "1e3" could be an update or a
 * correction, and "0e" anything.
 */
export function getObviousEdition({ faults, meant, reason }: Malformed): Edition | undefined {
  const guessed = /the (?:edition|draft) number is zero/.test(reason);
  return !guessed && faults.every((fault) => UNAMBIGUOUS_FAULTS.includes(fault)) ? meant : undefined;
}

function checkNumber({ part, digits }: WrittenPart): NotationProblem[] {
  const value = Number(digits);
  if (value === 0) return [['zero', `the ${part} number is zero, but numbers start at 1`]];
  if (!Number.isSafeInteger(value)) return [['too-large', `the ${part} number is too large`]];
  return digits.startsWith('0') ? [['leading-zero', `the ${part} number has a leading zero`]] : [];
}

function checkOrder(written: readonly WrittenPart[]): NotationProblem[] {
  const problems: NotationProblem[] = [];
  const seen = new Set<Part>();
  for (const { part } of written) {
    const later = [...seen].find((other) => numbers.indexOf(other) > numbers.indexOf(part));
    if (seen.has(part)) problems.push(['repeated', `the ${part} number is repeated`]);
    else if (later) {
      problems.push(['order', `its parts are out of order (the ${part} comes before the ${later})`]);
    }
    seen.add(part);
  }
  return problems;
}

function guessIntendedValue(part: Part, written: readonly WrittenPart[]): number {
  const last = written.findLast((candidate) => candidate.part === part);
  if (!last) return 0;
  // "0u" means no update, but "0e" and "0d" mean the first edition or draft.
  return Number(last.digits) || (part === 'edition' || part === 'draft' ? 1 : 0);
}
