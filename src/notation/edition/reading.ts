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
  /** What the writer probably meant, where that can be told. */
  meant?: Edition;
}

export type Reading = Valid | Malformed;

export type Complaint = readonly [fault: Fault, reason: string];

export interface WrittenPart {
  part: Part;
  digits: string;
}

const HOPELESS: readonly Fault[] = ['too-large', 'unknown-letter', 'unrecognised'];
const HARMLESS: readonly Fault[] = [
  'zero',
  'leading-zero',
  'capitals',
  'order',
  'separator',
  'spelling',
  'notation',
];

/** Judges numbers as they were written, in any notation, after the complaints about the notation itself. */
export function judge(
  notation: Notation,
  written: readonly WrittenPart[],
  earlier: readonly Complaint[],
): Reading {
  const complaints = [...earlier, ...written.flatMap(numberComplaints), ...orderComplaints(written)];
  const hasEdition = written.some(({ part }) => part === 'edition');
  if (!hasEdition && complaints.length === 0) complaints.push(['missing-number', 'it has no edition number']);

  const edition = fromValues(numbers.map((part) => intendedValue(part, written)));
  if (complaints.length === 0) return { valid: true, notation, edition };

  const faults = [...new Set(complaints.map(([fault]) => fault))];
  const reason = [...new Set(complaints.map(([, clause]) => clause))].slice(0, 3).join(', and ');
  const guessable = hasEdition && !faults.some((fault) => HOPELESS.includes(fault));
  return { valid: false, notation, faults, reason, ...(guessable ? { meant: edition } : {}) };
}

export function unrecognised(notation: Notation): Reading {
  const reason = 'editions are written like 2e1u, 2.1.0 or "Second Edition, First Update"';
  return judge(notation, [], [['unrecognised', reason]]);
}

/** The edition that was read, or else the one that was probably meant. */
export function likelyEdition(reading: Reading): Edition | undefined {
  return reading.valid ? reading.edition : reading.meant;
}

/** What a malformed edition must have meant. "1e3" could be an update or a correction, and "0e" anything. */
export function obviousEdition({ faults, meant, reason }: Malformed): Edition | undefined {
  const guessed = /the (?:edition|draft) number is zero/.test(reason);
  return !guessed && faults.every((fault) => HARMLESS.includes(fault)) ? meant : undefined;
}

function numberComplaints({ part, digits }: WrittenPart): Complaint[] {
  const value = Number(digits);
  if (value === 0) return [['zero', `the ${part} number is zero, but numbers start at 1`]];
  if (!Number.isSafeInteger(value)) return [['too-large', `the ${part} number is too large`]];
  return digits.startsWith('0') ? [['leading-zero', `the ${part} number has a leading zero`]] : [];
}

function orderComplaints(written: readonly WrittenPart[]): Complaint[] {
  const complaints: Complaint[] = [];
  const seen = new Set<Part>();
  for (const { part } of written) {
    const later = [...seen].find((other) => numbers.indexOf(other) > numbers.indexOf(part));
    if (seen.has(part)) complaints.push(['repeated', `the ${part} number is repeated`]);
    else if (later) {
      complaints.push(['order', `its parts are out of order (the ${part} comes before the ${later})`]);
    }
    seen.add(part);
  }
  return complaints;
}

function intendedValue(part: Part, written: readonly WrittenPart[]): number {
  const last = written.findLast((candidate) => candidate.part === part);
  if (!last) return 0;
  // Who writes "0u" means no update, but "0e" and "0d" mean the first one.
  return Number(last.digits) || (part === 'edition' || part === 'draft' ? 1 : 0);
}
