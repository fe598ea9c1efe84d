// How much a link must show before it is taken for a citation of a Reviewers Edition.

import type { Document } from '../model.js';
import type { NamedEdition } from './paths.js';

/** A lone `rules/5e.md` that says nothing of itself gives no standing to judge links to other sites. */
export function isFaint({ evidence, editions, former, copies: [copy, other] }: Document): boolean {
  if (evidence !== 'name' || editions.length !== 1 || former.length > 0 || other) return false;
  return copy?.declarations.length === 1 && /^(?!1e)\d+e$/.test(copy.primary?.text ?? '');
}

/** `/api/2.1.0` and `/terms/4e0b` are no citations of a document that is not numbered like that. */
export function mayBeWritten({ copies, former, tags }: Document, { reading, text }: NamedEdition): boolean {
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
