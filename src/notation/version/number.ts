import { compareText } from '../../shared/collections.js';
import type { Edition } from '../edition/code.js';
import { getEditionText, type PlainEdition } from '../plain-scheme.js';

/** A version number, split into its parts as they were typed. */
export interface VersionParts {
  numbers: string[];
  /** The label with the hyphen before it, such as `-rc.2`, or "". */
  label: string;
}

const LABEL_WORD = 'alpha|beta|rc|RC|preview|pre|draft|dev|next|wip|snapshot';

/** The source of an expression for a number in a name or in running text, where only known words are labels. */
export const VERSION_NUMBER = String.raw`\d{1,4}(?:\.\d{1,8}){0,3}(?:-(?:${LABEL_WORD})(?:[-.]?\d{1,4})?(?![a-z]))?`;

export const WHOLE_VERSION = new RegExp(`^v?${VERSION_NUMBER}$`, 'i');

const WITH_ANY_LABEL = /^v?(\d{1,9}(?:\.\d{1,9}){0,3})(-[\da-z]+(?:[-.][\da-z]+)*)?$/i;

export function parseVersion(text: string): PlainEdition | undefined {
  const [, numbers, label = ''] = WITH_ANY_LABEL.exec(text) ?? [];
  return numbers === undefined ? undefined : joinVersion({ numbers: numbers.split('.'), label });
}

export function splitVersion(edition: Edition): VersionParts {
  const [numbers = '', label = ''] = getEditionText(edition).split(/(-.*)/s);
  return { numbers: numbers.split('.'), label };
}

export function joinVersion({ numbers, label }: VersionParts): PlainEdition {
  return { edition: Number(numbers[0]), text: numbers.join('.') + label };
}

/** Returns a key that is the same for `1.2` and `1.2.0`. */
export function toVersionKey(edition: Edition): string {
  const { numbers, label } = splitVersion(edition);
  const values = numbers
    .map(Number)
    .join('.')
    .replace(/(?:\.0)+$/, '');
  return [values, ...splitLabel(label)].join('-');
}

/** Orders versions as Semantic Versioning does, except that `rc10` follows `rc9` and capitals do not count. */
export function compareVersionNumbers(first: Edition, second: Edition): number {
  const [a, b] = [splitVersion(first), splitVersion(second)];
  const index = findFirstDifferingNumber(a, b);
  if (index >= 0) return Math.sign(Number(a.numbers[index] ?? 0) - Number(b.numbers[index] ?? 0));
  if (a.label === '' || b.label === '') return Number(a.label === '') - Number(b.label === '');
  const [x, y] = [splitLabel(a.label), splitLabel(b.label)];
  for (const [at, part] of x.entries()) {
    const other = y[at];
    if (other === undefined) return 1;
    if (part === other) continue;
    return typeof part === 'number' && typeof other === 'number'
      ? Math.sign(part - other)
      : compareText(String(part), String(other));
  }
  return Math.sign(x.length - y.length);
}

/** Returns the index of the most significant number in which two versions differ, or -1. */
export function findFirstDifferingNumber(a: VersionParts, b: VersionParts): number {
  const longer = a.numbers.length > b.numbers.length ? a : b;
  return longer.numbers.findIndex((_, at) => Number(a.numbers[at] ?? 0) !== Number(b.numbers[at] ?? 0));
}

/** Raises one number, which keeps its leading zeros, and restarts those after it. */
export function raiseNumber(numbers: readonly string[], index: number): string[] {
  return numbers.map((digits, at) => (at < index ? digits : at > index ? '0' : increment(digits)));
}

export function increment(digits: string): string {
  return String(Number(digits) + 1).padStart(digits.length, '0');
}

function splitLabel(label: string): (string | number)[] {
  return (label.toLowerCase().match(/\d+|[a-z]+/g) ?? []).map((part) =>
    /^\d/.test(part) ? Number(part) : part,
  );
}
