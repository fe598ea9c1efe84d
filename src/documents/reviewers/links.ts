// This module decides how much evidence a link needs to count as a citation of a Reviewers Edition.

import type { Document } from '../model.js';
import type { NamedEdition } from './paths.js';

/**
 * Tells whether a document is only a lone file such as `rules/5e.md` that declares nothing in its text. That is too
 * little evidence to check links to other sites.
 */
export function hasWeakEvidence({ evidence, editions, former, copies: [copy, other] }: Document): boolean {
  if (evidence !== 'name' || editions.length !== 1 || former.length > 0 || other) return false;
  return copy?.declarations.length === 1 && /^(?!1e)\d+e$/.test(copy.primary?.text ?? '');
}

/**
 * Tells whether a document may write an edition this way. `/api/2.1.0` and `/terms/4e0b` do not cite a document that is
 * not numbered like that.
 */
export function fitsDocumentNotation(
  { copies, former, tags }: Document,
  { reading, text }: NamedEdition,
): boolean {
  if (reading.notation === 'code') return reading.valid || !/[abf]/i.test(text);
  const dotted = [...copies, ...former].flatMap(({ declarations }) =>
    declarations.filter((each) => each.reading.notation === 'dotted'),
  );
  const written = [
    ...dotted.map((each) => each.text),
    ...tags.flatMap(({ name }) => /\d+(?:\.\d+)+/.exec(name) ?? []),
  ];
  return written.some((each) => reading.valid || each.split('.').length === text.split('.').length);
}
