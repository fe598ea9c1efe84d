// This file imports nothing: it is also shipped alone, as CommonJS, for `require('editionlint/parse')`.

/** The four numbers of a Reviewers Edition. Each is a whole number from 1; absent ones are left out. */
export interface Edition {
  edition: number;
  update?: number;
  correction?: number;
  draft?: number;
}

export type Part = keyof Edition;

/** The names of the numbers, in the order in which they are written. */
export const numbers: readonly Part[] = ['edition', 'update', 'correction', 'draft'];

/** Matches a whole code, with one group for each of `numbers`. */
export const regularExpression = /^([1-9][0-9]*)e(?:([1-9][0-9]*)u)?(?:([1-9][0-9]*)c)?(?:([1-9][0-9]*)d)?$/;

/** Reads a code such as `2e1u3c`. Anything else gives `false`, as does a number too large to hold exactly. */
export function parse(code: unknown): Edition | false {
  const match = typeof code === 'string' && regularExpression.exec(code);
  if (!match) return false;
  const values = numbers.map((_, index) => Number(match[index + 1] ?? 0));
  return values.every(Number.isSafeInteger) && fromValues(values);
}

/** Builds an edition from values in the order of `numbers`, where 0 stands for an absent number. */
export function fromValues([edition = 1, update, correction, draft]: readonly number[]): Edition {
  return {
    edition,
    ...(update ? { update } : {}),
    ...(correction ? { correction } : {}),
    ...(draft ? { draft } : {}),
  };
}
